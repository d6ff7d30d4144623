#include "problems/kinds/kmp/table_slips.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "problems/core/kmp.hpp"
#include "problems/kinds/kmp/kmp_steps.hpp"
#include "problems/kinds/kmp/table_methods.hpp"
#include "problems/kinds/kmp/table_survey.hpp"
#include "problems/kinds/kmp/wrong_borders.hpp"

namespace dsdrill::kinds {
namespace {

using Builds = TableMotion::Builds;

/// A table that the student may have set out to make, and the slips in it if so.
struct Story {
  const Method* method;  ///< none for the table that was asked for
  TableForm form;
  std::vector<CellSlip> slips{};
};

/// Those of the other base are left to the marking, which tries every convention.
std::vector<Story> other_stories(const TableMotion& asked) {
  const auto form = [](Builds builds, Int base = 0) { return TableForm::of(builds, base); };
  const TableForm pm_plus_one{0, 1, 1, false};
  if (asked.builds == Builds::pm) {
    return {{&gave_failure, form(Builds::failure)},
            {&gave_next, form(Builds::next, 0)},
            {&gave_next, form(Builds::next, 1)},
            {&one_added, pm_plus_one}};
  }
  if (asked.builds == Builds::failure) {
    return {{&gave_lengths, form(Builds::pm)},
            {&gave_next, form(Builds::next, 0)},
            {&gave_next, form(Builds::next, 1)}};
  }
  const bool improved = asked.builds == Builds::nextval;
  return {
      {improved ? &used_next : &used_nextval, form(improved ? Builds::next : Builds::nextval, asked.base)},
      {&gave_pm, form(Builds::pm)},
      {&gave_failure, form(Builds::failure)},
      {&not_shifted, {0, asked.base, asked.base - 1, false}},
      {&own_character, pm_plus_one}};
}

/// Not one that only repeats, alternates or counts up after its first cells: no slip is carried through that.
bool is_worked(const TableMotion& asked, const std::vector<Int>& cells) {
  constexpr std::size_t shortest_run = 6;
  if (cells.size() != asked.pattern.size()) return false;
  if (cells.size() < shortest_run) return true;
  bool alternates = true;
  bool counts = true;
  for (std::size_t k = 3; k < cells.size(); ++k) {
    alternates = alternates && (k == 3 || cells[k] == cells[k - 2]);
    counts = counts && cells[k] > cells[k - 1];
  }
  return !alternates && !counts;
}

/// That a random table is within this many explained slips of a given one.
double chance_within(Int size, Int slips) {
  constexpr double explained_values = 2.5;  // of a wrong cell, on average
  double chance = 1;
  for (Int cell = 1; cell <= size; ++cell)
    chance /= static_cast<double>(cell);  // the values that it can take
  for (Int k = 0; k < slips; ++k)
    chance *= explained_values * static_cast<double>(size - k) / static_cast<double>(k + 1);
  return std::min(chance, 1.0);
}

/// Any one wrong number fits some cause by luck. The same cause again and again does not.
double least_chance(const Method* cause, Int slips) {
  constexpr double once = 0.1;
  constexpr double twice = 0.04;
  if (cause == &first_entry || slips > 2) return 0;
  return slips == 1 ? once : twice;
}

/// The prefix and suffix that `claim`, a cell and its value, overlooks or takes for equal. Nothing if it
/// is of no length that a border could have.
Text ends_compared(std::u32string_view prefix, const std::string& claim, Int border) {
  if (border < 0 || border >= std::ssize(prefix)) return {};
  const bool is_border = prefix.ends_with(prefix.substr(0, border));
  const Int length = is_border ? core::partial_match(prefix).back() : border;
  const Text ends = stacked(prefix.substr(0, length), {"前缀", "prefix"},
                            prefix.substr(prefix.size() - length), {"后缀", "suffix"});
  if (is_border)
    return tr("{} 漏掉了 {} 的这对前后缀：{}两者相等。",
              "{} overlooks these two ends of {}:{}They are equal.", claim, literal(prefix), ends);
  return tr("{} 要求 {} 的这对前后缀相等：{}两者并不相等。",
            "{} needs these two ends of {} to be equal:{}They are not.", claim, literal(prefix), ends);
}

Text border_account(std::u32string_view prefix, const std::string& claim, Int border) {
  Text ends = ends_compared(prefix, claim, border);
  if (ends.empty())
    return tr("{} 是不可能的：", "{} cannot be:", claim).then(border_reason(prefix, std::ssize(prefix)));
  return ends.then(tr("最长相等前后缀的长度是 {}。", "The longest border has length {}.",
                      core::partial_match(prefix).back()));
}

std::string cell_name(const TableMotion& asked, Int cell) {
  return fmt::format("{}[{}]", table_name(asked.builds), cell + asked.base);
}

Text cell_names(const TableMotion& asked, const std::vector<Int>& cells) {
  const auto names = mapped(cells, [&](Int cell) { return cell_name(asked, cell); });
  return {join(names, "、"), join(names, ", ")};
}

Text slip_account(const TableMotion& asked, TableForm form, const std::vector<Int>& cells,
                  const CellSlip& slip) {
  const std::string claim = fmt::format("{} = {}", cell_name(asked, slip.cell), cells[slip.cell]);
  const std::u32string_view prefix = std::u32string_view(asked.pattern).substr(0, slip.cell + 1 - form.shift);
  if (slip.cell == 0)
    return tr("第一项总是 {}，不是 {}。", "The first entry is always {}, not {}.", form.first, cells[0]);
  if (!slip.border)
    return tr("你写了 {}。", "You wrote {}.", claim)
        .then(nextval_reason(asked.pattern, form.lift, slip.cell));
  if (!form.improved) return border_account(prefix, claim, *slip.border);
  const std::string next = fmt::format("next[{}] = {}", slip.cell + asked.base, *slip.border + form.lift);
  return tr("{} 可以由 {} 正确推出，但 ", "{} would follow rightly from {}, but", claim, next)
      .then(border_account(prefix, next, *slip.border));
}

/// Takes out of `slips` those that the cause which fits most of them explains. None if no cause fits any.
std::pair<const Method*, std::vector<CellSlip>> take_commonest(std::vector<CellSlip>& slips) {
  const Method* best = nullptr;
  Int most = 0;
  for (const CellSlip& slip : slips) {
    for (const Method* cause : slip.causes) {
      const Int fitted =
          std::ranges::count_if(slips, [&](const CellSlip& other) { return contains(other.causes, cause); });
      if (fitted <= most) continue;
      most = fitted;
      best = cause;
    }
  }
  std::vector<CellSlip> taken;
  std::vector<CellSlip> left;
  for (CellSlip& slip : slips) (contains(slip.causes, best) ? taken : left).push_back(std::move(slip));
  slips = std::move(left);
  return {best, std::move(taken)};
}

/// The first of the slips of one cause in full, and the others and what follows from them by name.
Text group_account(const TableMotion& asked, TableForm form, const std::vector<Int>& cells,
                   const std::vector<CellSlip>& group) {
  Text account = slip_account(asked, form, cells, group[0]);
  std::vector<Int> again = mapped(group, &CellSlip::cell);
  again.erase(again.begin());
  if (!again.empty())
    account.then(tr("同样的错还有 {}。", "The same goes for {}.", cell_names(asked, again)));
  std::vector<Int> carried;
  for (const CellSlip& slip : group) append(carried, slip.carried);
  if (!carried.empty())
    account.then(tr("顺着它推下去，又连带错了 {}。", "Carried on rightly, it also spoils {}.",
                    cell_names(asked, carried)));
  return account;
}

}  // namespace

std::string_view table_name(Builds builds) {
  if (builds == Builds::pm) return "PM";
  if (builds == Builds::failure) return "f";
  return builds == Builds::next ? "next" : "nextval";
}

std::vector<Finding> examine_table(const TableMotion& asked, const std::vector<Int>& cells) {
  constexpr Int most_causes = 2;
  constexpr Int most_mixed_slips = 3;  // more, of two causes, would be an excuse and not a story
  if (cells.size() != asked.pattern.size()) return {};
  Story story{nullptr, TableForm::of(asked.builds, asked.base)};
  story.slips = survey_table(asked.pattern, story.form, cells);
  // One slip is better told by its cell.
  if (story.slips.size() > 1 && is_worked(asked, cells)) {
    for (const auto& [method, pm] : faulty_loops(asked.pattern)) {
      if (story.form.table(asked.pattern, pm) != cells) continue;
      return {{method, slip_account(asked, story.form, cells, story.slips[0]),
               std::max(chance_within(std::ssize(cells), 1), least_chance(method, std::ssize(story.slips)))}};
    }
  }
  const auto cost = [](const Story& told) {
    return std::ssize(told.slips) + (told.method == nullptr ? 0 : 1);
  };
  const std::vector<Story> others = other_stories(asked);
  for (Story other : others) {
    other.slips = survey_table(asked.pattern, other.form, cells);
    if (other.slips.size() <= 1 && cost(other) < cost(story)) story = std::move(other);
  }
  const bool carries =
      std::ranges::any_of(story.slips, [](const CellSlip& slip) { return !slip.carried.empty(); });
  if (!is_worked(asked, cells) && (carries || story.slips.size() > 1)) return {};

  const double stories = story.method == nullptr ? 1 : static_cast<double>(others.size());
  const double chance = std::min(1.0, stories * chance_within(std::ssize(cells), std::ssize(story.slips)));
  const Int slips = std::ssize(story.slips);
  std::vector<Finding> findings;
  if (story.method != nullptr) {
    findings.push_back({story.method,
                        story.slips.empty()
                            ? Text()
                            : Text("即使按那种表来看，也还有一处错。", "Even as that table it has a slip."),
                        chance});
  }
  while (std::ssize(findings) < most_causes) {
    const auto [cause, group] = take_commonest(story.slips);
    if (cause == nullptr) break;
    findings.push_back({cause, group_account(asked, story.form, cells, group),
                        std::max(chance, least_chance(cause, std::ssize(group)))});
  }
  if (story.slips.size() > 1 || (findings.size() > 1 && slips > most_mixed_slips)) return {};
  for (Finding& finding : findings) finding.whole = story.slips.empty();
  return findings;
}

Text first_wrong_ends(const TableMotion& asked, const std::vector<Int>& cells) {
  const TableForm form = TableForm::of(asked.builds, asked.base);
  // The next behind a wrong nextval would be a guess.
  if (cells.size() != asked.pattern.size() || form.improved) return {};
  const std::vector<CellSlip> slips = survey_table(asked.pattern, form, cells);
  if (slips.empty() || !slips[0].border) return {};
  const Int cell = slips[0].cell;
  return ends_compared(std::u32string_view(asked.pattern).substr(0, cell + 1 - form.shift),
                       fmt::format("{} = {}", cell_name(asked, cell), cells[cell]),
                       slips[0].border.value_or(0));
}

std::vector<Int> carried_cells(const TableMotion& asked, const std::vector<Int>& cells) {
  if (!is_worked(asked, cells)) return {};
  std::vector<Int> carried;
  for (const CellSlip& slip : survey_table(asked.pattern, TableForm::of(asked.builds, asked.base), cells))
    append(carried, slip.carried);
  return carried;
}

}  // namespace dsdrill::kinds
