#include <algorithm>

#include "common/lists.hpp"
#include "problems/answers/shapes/table.hpp"
#include "problems/core/kmp.hpp"
#include "problems/kinds/kmp/kmp_steps.hpp"
#include "problems/kinds/kmp/patterns.hpp"
#include "problems/kinds/kmp/table_methods.hpp"
#include "problems/kinds/kmp/table_slips.hpp"
#include "problems/kinds/kmp/table_survey.hpp"
#include "problems/kinds/kmp/wrong_borders.hpp"

namespace dsdrill::kinds {
namespace {

using Asked = TableMotion::Builds;

class KmpTables : public Exercise {
 public:
  template <class... Tables>
  explicit KmpTables(const Params& params, Tables... asked)
      : asked_{asked...},
        pattern_(params.characters("pattern", longest_pattern)),
        pm_(core::partial_match(pattern_)),
        base_(asked_[0] == Asked::failure ? 0 : shown_base(params)),
        by_(shifted() ? next_by(params) : NextBy::shifting) {}

  void state(Document& statement) const override {
    const std::string pattern = literal(pattern_);
    if (asked_.size() > 1) {
      statement.say(
          "已知模式串 T = {0}，位置从 {1} 开始，next[{1}] = nextval[{1}] = {2}。"
          "依次求 T 的部分匹配值 PM（各前缀的最长相等真前后缀的长度）、next 数组和 nextval 数组。",
          "The pattern is T = {0}. Positions count from {1}, and next[{1}] = nextval[{1}] = {2}. "
          "Give its partial match table PM (for each prefix, "
          "the length of the longest proper prefix that is also a suffix), "
          "its next array and its nextval array.",
          pattern, base_, base_ - 1);
    } else if (asked_[0] == Asked::pm) {
      statement.add(tr("已知模式串 T = {}。部分匹配值（PM）是它的各个前缀的最长相等真前后缀的长度。",
                       "The pattern is T = {}. The partial match value (PM) of a prefix is "
                       "the length of its longest proper prefix that is also a suffix.",
                       pattern)
                        .then(statement.asking({"求 T 的 PM 表。", "Give the PM table of T."},
                                               {"T 的 PM 表是（　）。", "Which is the PM table of T?"})));
    } else if (asked_[0] == Asked::failure) {
      statement.add(
          tr("已知模式串 T = {}，位置从 0 开始。失效函数 f[j] 是满足 T[0..k] = T[j-k..j] 且 k < j 的最大的 k，不存在时为 -1。",
             "The pattern is T = {}. Positions count from 0, "
             "and the failure function f[j] is the largest k < j with T[0..k] = T[j-k..j], or -1 if there is none.",
             pattern)
              .then(statement.asking({"求 T 的失效函数。", "Give the failure function of T."},
                                     {"T 的失效函数是（　）。", "Which is the failure function of T?"})));
    } else {
      const Text array =
          tr("{} 数组{}", "{} array{}", table_name(asked_[0]), table_gloss(asked_[0] == Asked::nextval));
      statement.add(
          tr("已知模式串 T = {pattern}，位置从 {base} 开始，{table}[{base}] = {first}。",
             "The pattern is T = {pattern}. Positions count from {base}, and {table}[{base}] = {first}.",
             arg("pattern", pattern), arg("base", base_), arg("table", table_name(asked_[0])),
             arg("first", base_ - 1))
              .then(statement.asking(tr("求 T 的 {}。", "Give T's {}.", array),
                                     tr("T 的 {}是（　）。", "Which is T's {}?", array))));
    }
  }

  [[nodiscard]] std::vector<Answer> answers() const override {
    return mapped<Answer>(asked_, [&](Asked asked) { return table(asked, derive(asked, pm_, base_)); });
  }

  void explain(Document& solution) const override {
    const bool next_shows_pm = shifted() && by_ == NextBy::shifting;
    if (!next_shows_pm && (!shifted() || asked_.size() > 1)) explain_pm(solution, pattern_);
    if (shifted()) explain_next(solution, pattern_, base_, by_);
    if (asked_.back() == Asked::nextval) explain_nextval(solution, pattern_, base_);
    if (asked_.back() == Asked::failure) {
      solution.say("失效函数是前缀末字符的位置，即 PM - 1。",
                   "The failure function is the position of that prefix's last character: PM - 1.");
      solution.add(pattern_grid(pattern_, 0).row("PM", pm_).row("f", core::failure_table(pattern_)));
    }
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    std::vector<Text> steps;
    if (by_ == NextBy::shifting || asked_.size() > 1) {
      steps = {{"先对每个前缀求最长相等真前后缀的长度（PM）。",
                "First find, for each prefix, the length of its longest border (PM)."},
               tr("例如：", "For example:")
                   .then(border_reason(pattern_, std::min<Int>(4, (std::ssize(pattern_) + 1) / 2)))};
    }
    if (shifted()) steps.push_back(next_method(base_, by_));
    if (asked_.back() == Asked::nextval) steps.emplace_back(used_next.remedy);
    if (asked_.back() == Asked::failure) steps.emplace_back(gave_lengths.remedy);
    return steps;
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override { return listed_mistakes(false); }
  [[nodiscard]] std::vector<Mistake> main_mistakes() const override { return listed_mistakes(true); }

  [[nodiscard]] std::vector<Finding> examine(Int part, const Answer& given) const override {
    return examine_table(subject(part), given.as<Table>().cells);
  }

  [[nodiscard]] Text remark(Int part, const Answer& given) const override {
    return first_wrong_ends(subject(part), given.as<Table>().cells);
  }

  [[nodiscard]] std::vector<Int> slips(Int part, const Answer& given, std::vector<Int> wrong) const override {
    const std::vector<Int> carried = carried_cells(subject(part), given.as<Table>().cells);
    std::erase_if(wrong, [&](Int cell) { return contains(carried, cell); });
    return wrong;
  }

  /// The first entry is the stated one, no entry points at or past its own character, and a length grows by
  /// one at most. Exams do offer nextval for next, though.
  [[nodiscard]] bool possible(const Answer& option) const override {
    const std::vector<Int>& cells = option.as<Table>().cells;
    const Int least = asked_[0] == Asked::pm ? 0 : base_ - 1;
    bool leaps = false;
    for (Int place = 0; place < std::ssize(cells); ++place) {
      if (cells[place] < least || cells[place] > least + place) return false;
      leaps = leaps || (place > 0 && cells[place] > cells[place - 1] + 1);
    }
    if (cells.size() != pattern_.size()) return false;
    return !leaps || asked_[0] == Asked::nextval ||
           (shifted() && cells == derive(Asked::nextval, pm_, base_));
  }

  [[nodiscard]] bool well_formed(const Answer& option) const override {
    const std::vector<Int>& cells = option.as<Table>().cells;
    // Only a pattern of one letter counts up, and only next's first entry is below the first position.
    if (cells == counting(cells[0], std::ssize(cells))) return false;
    return asked_[0] != Asked::next || std::ranges::count(cells, base_ - 1) == 1;
  }

  [[nodiscard]] Int work() const override { return std::ssize(pattern_); }

  [[nodiscard]] Text why(Int part, Int cell) const override {
    if (asked_[part] == Asked::next) return next_reason(pattern_, base_, cell);
    if (asked_[part] == Asked::nextval) return nextval_reason(pattern_, base_, cell);
    Text reason = border_reason(pattern_, cell + 1);
    return asked_[part] == Asked::pm ? reason
                                     : reason.then({"f 是这个长度减 1。", "f is that length less one."});
  }

  [[nodiscard]] std::optional<Motion> motion(Int part) const override { return subject(part); }

  [[nodiscard]] Phrase part_name(Int part) const override {
    return {table_name(asked_[part]), table_name(asked_[part])};
  }

  [[nodiscard]] std::optional<Answer> follow(Int part, const Answer& earlier) const override {
    Table table = earlier.as<Table>();
    if (!table.is_attempt_at(pattern_.size())) return std::nullopt;
    // A next table shows its own base in its first entry.
    table.cells = asked_[part] == Asked::next
                      ? core::next_from_partial_match(table.cells, base_)
                      : core::nextval_from_next(pattern_, table.cells, table.cells[0] == -1 ? 0 : 1);
    return table;
  }

 private:
  [[nodiscard]] bool shifted() const {
    return asked_.back() == Asked::next || asked_.back() == Asked::nextval;
  }

  [[nodiscard]] TableMotion subject(Int part) const { return {pattern_, asked_[part], base_}; }

  [[nodiscard]] Table table(Asked asked, std::vector<Int> cells) const {
    return {.cells = std::move(cells),
            .style = Table::Style::kmp,
            .name = table_name(asked),
            .first = base_,
            .letters = pattern_};
  }

  [[nodiscard]] std::vector<Int> derive(Asked asked, const std::vector<Int>& pm, Int base) const {
    return TableForm::of(asked, base).table(pattern_, pm);
  }

  [[nodiscard]] std::vector<Mistake> listed_mistakes(bool only_main) const {
    std::vector<Mistake> all;
    constexpr std::size_t most_for_a_part = 16;
    all.reserve(most_for_a_part * asked_.size());
    const std::vector<WrongBorders> wrong = only_main ? std::vector<WrongBorders>() : wrong_borders(pattern_);
    for (Int part = 0; part < std::ssize(asked_); ++part) {
      const Asked asked = asked_[part];
      const auto add = [&](const Method* method, std::vector<Int> cells, bool main = false) {
        if (main || !only_main) all.push_back({method, table(asked, std::move(cells)), main, part});
      };
      if (asked == Asked::pm || asked == Asked::failure) {
        add_unshifted_mistakes(asked, add);
      } else {
        add_shifted_mistakes(asked, only_main, add);
      }
      for (const auto& [method, pm] : wrong) add(method, derive(asked, pm, base_));
    }
    return all;
  }

  template <class Add>
  void add_unshifted_mistakes(Asked asked, const Add& add) const {
    if (asked == Asked::pm) add(&gave_failure, plus(pm_, -1));
    if (asked == Asked::failure) add(&gave_lengths, pm_, main_mistake);
    for (const Int base : {0, 1}) {
      add(&gave_next, derive(Asked::next, pm_, base), main_mistake);
      add(&gave_next, derive(Asked::nextval, pm_, base));
    }
  }

  template <class Add>
  void add_shifted_mistakes(Asked asked, bool only_main, const Add& add) const {
    const std::vector<Int> next = derive(Asked::next, pm_, base_);
    add(other_base(base_), derive(asked, pm_, 1 - base_), main_mistake);
    add(&gave_pm, pm_, main_mistake);
    if (asked == Asked::nextval) {
      add(&used_next, next, main_mistake);
      if (only_main) return;
      std::vector<Int> once = next;
      for (Int place = 1; place < std::ssize(next); ++place) {
        if (pattern_[place] == pattern_[next[place] - base_]) once[place] = next[next[place] - base_];
      }
      add(&one_step, once);
      for (auto& [method, cells] : wrong_nextvals(pattern_, base_)) add(method, std::move(cells));
      return;
    }
    add(&used_nextval, derive(Asked::nextval, pm_, base_), main_mistake);
    add(&gave_failure, plus(pm_, -1));
    std::vector<Int> overwritten = plus(pm_, base_);
    if (base_ == 1) add(&own_character, overwritten);
    overwritten[0] = base_ - 1;
    add(&not_shifted, overwritten, main_mistake);
    if (base_ == 1) {
      std::vector<Int> lengths = plus(next, -1);
      lengths[0] = 0;
      add(&length_without_one, lengths);
    }
  }

  std::vector<Asked> asked_;
  std::u32string pattern_;
  std::vector<Int> pm_;
  Int base_;
  NextBy by_;
};

void draw_unshifted(Draw& draw) { draw_pattern(draw, draw.within({7, 8}, {8, 10}, {11, 12})); }

void draw_shifted(Draw& draw) {
  draw.base();
  draw_unshifted(draw);
}

constexpr Phrase levels{
    "易：7–8 个字符；中：8–10 个，回退后仍有相等前后缀；难：11–12 个，前后缀有重叠，且回退到长度至少为 2 的前后缀",
    "easy: 7-8 characters; medium: 8-10, falling back to a shorter border; "
    "hard: 11-12, with a border that overlaps itself and a fall back to one of two or more"};

}  // namespace

Kind pm() {
  return {
      .name = "pm",
      .title = {"部分匹配值（PM）表", "the partial match (PM) table"},
      .levels = levels,
      .parameters = {pattern_parameter, shown_base_parameter},
      .draw = draw_unshifted,
      .make = make_exercise<KmpTables, Asked::pm>,
  };
}

Kind next() {
  return {
      .name = "next",
      .title = {"next 数组", "the next array"},
      .levels = levels,
      .parameters = {pattern_parameter, base_parameter(Role::skill), book_parameter},
      .draw = draw_shifted,
      .make = make_exercise<KmpTables, Asked::next>,
  };
}

Kind nextval() {
  return {
      .name = "nextval",
      .title = {"nextval 数组", "the nextval array"},
      .levels = levels,
      .parameters = {pattern_parameter, base_parameter(Role::skill), book_parameter},
      .draw = draw_shifted,
      .make = make_exercise<KmpTables, Asked::nextval>,
  };
}

Kind failure() {
  return {
      .name = "failure",
      .title = {"失效函数", "the failure function"},
      .levels = levels,
      .parameters = {pattern_parameter},
      .draw = draw_unshifted,
      .make = make_exercise<KmpTables, Asked::failure>,
  };
}

Kind kmp_tables() {
  return {
      .name = "kmp-tables",
      .title = {"PM、next 与 nextval", "PM, next and nextval together"},
      .levels = levels,
      .parameters = {pattern_parameter, base_parameter(Role::skill), book_parameter},
      .draw = draw_shifted,
      .make = make_exercise<KmpTables, Asked::pm, Asked::next, Asked::nextval>,
      .has_choice_form = false,
  };
}

}  // namespace dsdrill::kinds
