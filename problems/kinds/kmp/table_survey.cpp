#include "problems/kinds/kmp/table_survey.hpp"

#include <algorithm>

#include "problems/core/kmp.hpp"
#include "problems/kinds/kmp/table_methods.hpp"
#include "problems/kinds/kmp/wrong_borders.hpp"
#include "problems/kinds/notation.hpp"

namespace dsdrill::kinds {
namespace {

class Survey {
 public:
  /// A wrong nextval may come from a wrong next or a wrong correction: `next_first` says which to suspect
  /// first.
  Survey(std::u32string_view pattern, TableForm form, const std::vector<Int>& cells, bool next_first)
      : pattern_(pattern),
        form_(form),
        cells_(cells),
        next_first_(next_first),
        pm_(core::partial_match(pattern)),
        own_(pm_) {}

  std::vector<CellSlip> slips() {
    const std::vector<Int> key = form_.table(pattern_, pm_);
    std::vector<CellSlip> all;
    if (cells_[0] != key[0]) all.push_back({.cell = 0, .causes = {&first_entry}});
    for (Int cell = 1; cell < std::ssize(cells_); ++cell) {
      const Int end = cell - form_.shift;
      const Int stepped = step(end);
      if (entry(cell, stepped) == cells_[cell]) own_[end] = stepped;
      if (cells_[cell] == key[cell]) continue;
      if (entry(cell, own_[end]) == cells_[cell]) {
        all.back().carried.push_back(cell);
        continue;
      }
      all.push_back(form_.improved ? nextval_slip(cell) : border_slip(cell));
      const Int border = all.back().border.value_or(-1);
      if (border >= 0 && border <= end) own_[end] = border;
    }
    return all;
  }

 private:
  /// The right step from the student's own lengths.
  [[nodiscard]] Int step(Int end) const {
    for (const Int border : border_chain(own_, end)) {
      if (pattern_[border] == pattern_[end]) return border + 1;
    }
    return 0;
  }

  /// What this length rightly gives in a cell, with the student's own cells before it.
  [[nodiscard]] Int entry(Int cell, Int border) const {
    return form_.improved && pattern_[cell] == pattern_[border] ? cells_[border] : border + form_.lift;
  }

  [[nodiscard]] CellSlip slip_to(Int cell, Int border) const {
    return {cell, border, border_causes(pattern_, pm_, own_, cell - form_.shift, border)};
  }

  [[nodiscard]] CellSlip border_slip(Int cell) const {
    const Int beyond = std::ssize(pattern_) + 2;  // all numbers that far out are alike
    return slip_to(cell, std::clamp(cells_[cell], -beyond, beyond) - form_.lift);
  }

  [[nodiscard]] CellSlip nextval_slip(Int cell) const {
    CellSlip correction{.cell = cell, .causes = correction_causes(cell)};
    if (!next_first_ && !correction.causes.empty()) return correction;
    const Int right = pm_[cell - 1];
    for (Int distance = 1; distance < cell; ++distance) {
      for (const Int border : {right - distance, right + distance}) {
        if (border < 0 || border >= cell || entry(cell, border) != cells_[cell]) continue;
        CellSlip slip = slip_to(cell, border);
        if (!slip.causes.empty()) return slip;
      }
    }
    return correction;
  }

  [[nodiscard]] std::vector<const Method*> correction_causes(Int cell) const {
    const Int border = pm_[cell - 1];
    const Int written = cells_[cell];
    const bool equal = pattern_[cell] == pattern_[border];
    std::vector<const Method*> causes;
    if (equal && written == border + form_.lift) causes.push_back(&left_uncorrected);
    if (equal && border > 0 && written == pm_[border - 1] + form_.lift) causes.push_back(&one_step);
    if (!equal && written == cells_[border]) causes.push_back(&corrected_needlessly);
    if (written == form_.first || (written == form_.lift && border > 0))
      causes.push_back(equal ? &equal_to_front : &unequal_to_front);
    return causes;
  }

  std::u32string_view pattern_;
  TableForm form_;
  const std::vector<Int>& cells_;
  bool next_first_;
  std::vector<Int> pm_;
  std::vector<Int>
      own_;  ///< the student's lengths as far as the survey has come, and the right ones after that
};

}  // namespace

TableForm TableForm::of(TableMotion::Builds builds, Int base) {
  using Builds = TableMotion::Builds;
  if (builds == Builds::pm) return {0, 0, 0, false};
  if (builds == Builds::failure) return {0, -1, -1, false};
  return {1, base, base - 1, builds == Builds::nextval};
}

std::vector<Int> TableForm::table(std::u32string_view pattern, const std::vector<Int>& pm) const {
  std::vector<Int> cells = shift == 1 ? core::next_from_partial_match(pm, lift) : plus(pm, lift);
  cells[0] = first;
  return improved ? core::nextval_from_next(pattern, cells, lift) : cells;
}

std::vector<CellSlip> survey_table(std::u32string_view pattern, TableForm form,
                                   const std::vector<Int>& cells) {
  std::vector<CellSlip> slips = Survey(pattern, form, cells, false).slips();
  if (!form.improved || slips.size() < 2) return slips;
  std::vector<CellSlip> others = Survey(pattern, form, cells, true).slips();
  return others.size() < slips.size() ? others : slips;
}

}  // namespace dsdrill::kinds
