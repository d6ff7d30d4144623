#include <algorithm>

#include "problems/core/kmp.hpp"
#include "web/films/film.hpp"

namespace dsdrill::web {
namespace {

/// A pattern's table, cell by cell, with a copy of the pattern sliding under it.
class TableRun {
 public:
  explicit TableRun(TableMotion motion)
      : motion_(std::move(motion)),
        pm_(core::partial_match(motion_.pattern)),
        next_(core::next_table(motion_.pattern, motion_.base)) {
    switch (motion_.builds) {
      case Builds::pm:
        name_ = "PM";
        values_ = pm_;
        break;
      case Builds::failure:
        name_ = "f";
        values_ = core::failure_table(motion_.pattern);
        break;
      case Builds::next:
        name_ = "next";
        values_ = next_;
        break;
      case Builds::nextval:
        name_ = "nextval";
        values_ = core::nextval_table(motion_.pattern, motion_.base);
        break;
    }
    for (Int cell = 0; cell < std::ssize(pm_); ++cell) plan(cell);
  }

  [[nodiscard]] Int steps() const { return std::ssize(steps_); }

  [[nodiscard]] std::optional<Int> astray(const Stray& stray) const {
    std::optional<Int> cell = stray.key.layout() == Layout::row ? stray.first_difference() : std::nullopt;
    if (stray.number()) {
      // A slide is asked for: the cell that gives it, if only one does.
      const std::vector<Int> slides = core::slides(values_, motion_.base);
      const Int right = stray.key.comparable().number.top();
      if (std::ranges::count(slides, right) == 1) cell = std::ranges::find(slides, right) - slides.begin();
    }
    if (!cell) return std::nullopt;
    return std::ranges::find(steps_, std::min<Int>(*cell, std::ssize(pm_) - 1), &Step::cell) - steps_.begin();
  }

  Frame operator()(Int number) const {
    const Step& step = steps_[number];
    const Int length = std::ssize(pm_);
    Strip pattern = Strip::of("T", motion_.pattern);
    Strip copy = Strip::of("T", motion_.pattern).paint(0, length, Tone::faint);
    Strip next = Strip::of("next", next_, length);
    Strip table = Strip::of(name_, values_, step.cell + (step.writes ? 1 : 0))
                      .paint(step.cell, Tone::current)
                      .point(step.cell, "");
    if (step.against >= 0) {
      const Tone tone = equal(step) ? Tone::current : Tone::failed;
      copy.offset = step.at - step.against;
      pattern.paint(copy.offset, step.at, Tone::done).paint(step.at, tone);
      copy.paint(0, step.against, Tone::done).paint(step.against, tone);
      copy.cells.resize(length -
                        copy.offset);  // what hangs over the end would only push the rest out of sight
      copy.tones.resize(copy.cells.size());
      if (!step.writes) table.paint(fallen_to(step), Tone::source);
      if (refines()) (equal(step) ? table : next).paint(equal(step) ? step.against : step.cell, Tone::source);
    }
    Frame frame{.caption = account(step),
                .strips = {Strip::indices("j", motion_.base, length), pattern, copy}};
    if (refines()) frame.strips.push_back(next.set_apart());
    frame.strips.push_back(refines() ? table : table.set_apart());
    return frame;
  }

 private:
  using Builds = TableMotion::Builds;

  /// Compares the characters `at` and `against`, for the sake of `cell`. All count from 0.
  struct Step {
    Int cell;
    Int at;
    Int against;  ///< -1 if the cell is so by definition
    bool writes;
  };

  [[nodiscard]] bool refines() const { return motion_.builds == Builds::nextval; }
  [[nodiscard]] bool equal(const Step& step) const {
    return motion_.pattern[step.at] == motion_.pattern[step.against];
  }
  /// The cell that gives the next shorter border.
  [[nodiscard]] Int fallen_to(const Step& step) const {
    return motion_.builds == Builds::next ? step.against : step.against - 1;
  }
  [[nodiscard]] std::string entry(Int cell) const {
    return fmt::format("{}[{}] = {}", name_, cell + motion_.base, values_[cell]);
  }

  void plan(Int cell) {
    if (refines()) return steps_.push_back({cell, cell, next_[cell] - motion_.base, true});
    // next[j] is about the characters before j, and PM[j] about those up to it.
    const Int last = motion_.builds == Builds::next ? cell - 1 : cell;
    if (last < 1) return steps_.push_back({cell, cell, -1, true});
    Int border = pm_[last - 1];
    for (; border > 0 && border + 1 != pm_[last]; border = pm_[border - 1])
      steps_.push_back({cell, last, border, false});
    steps_.push_back({cell, last, border, true});
  }

  [[nodiscard]] Text account(const Step& step) const {
    const Int base = motion_.base;
    const std::string result = entry(step.cell);
    if (step.against < 0) {
      if (step.cell == 0 && (refines() || motion_.builds == Builds::next))
        return tr("按定义，{}。", "By definition, {}.", result);
      return tr("单个字符没有真前缀，所以 {}。", "A single character has no proper prefix, so {}.", result);
    }
    const std::string compared =
        fmt::format("T[{}] {} T[{}]", step.at + base, equal(step) ? "=" : "≠", step.against + base);
    if (refines()) {
      Text said = tr("next[{}] = {}，而 {}。", "next[{}] = {}, and {}.", step.cell + base, next_[step.cell],
                     compared);
      return said.then(equal(step) ? tr("跳到那里必定再次失配，所以取 nextval[{}] 的值：{}。",
                                        "A jump there would fail again, so nextval[{}] is taken over: {}.",
                                        step.against + base, result)
                                   : tr("跳到那里值得一比，保留 next 的值：{}。",
                                        "A jump there is worth making, so next's value stays: {}.", result));
    }
    if (equal(step))
      return tr("{}，相等前后缀的长度成为 {}，所以 {}。",
                "{}: the prefix that is also a suffix now has length {}, so {}.", compared, step.against + 1,
                result);
    if (step.writes)
      return tr("{}，也没有更短的可试了：没有相等的前后缀，所以 {}。",
                "{}, and there is nothing shorter to try: no prefix is also a suffix, so {}.", compared,
                result);
    return tr("{}，长为 {} 的前后缀接不下去。按 {} 退到更短的再试。",
              "{}, so the prefix of length {} cannot be extended. {} leads to a shorter one to try.",
              compared, step.against, entry(fallen_to(step)));
  }

  TableMotion motion_;
  std::vector<Int> pm_;
  std::vector<Int> next_;
  std::string name_;
  std::vector<Int> values_;
  std::vector<Step> steps_;
};

}  // namespace

Film film_of(const TableMotion& motion, const std::optional<Stray>& stray) {
  const TableRun run(motion);
  return {run.steps(), stray ? run.astray(*stray) : std::nullopt, run};
}

}  // namespace dsdrill::web
