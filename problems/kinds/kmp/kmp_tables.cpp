#include <algorithm>

#include "common/lists.hpp"
#include "problems/answers/shapes/table.hpp"
#include "problems/core/kmp.hpp"
#include "problems/kinds/kmp/kmp_steps.hpp"
#include "problems/kinds/kmp/patterns.hpp"
#include "problems/kinds/kmp/wrong_borders.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method gave_pm{"pm-for-next",
                         {"写成了部分匹配值（PM）表", "given the PM table"},
                         {"next 要把 PM 右移一位；从 1 计数时每项再加 1。",
                          "For next, move PM one place right, and add 1 when counting from 1."}};
constexpr Method gave_next{"next-for-pm",
                           {"写成了 next 或 nextval 数组", "given next or nextval"},
                           {"本题的表不右移：每一项都包含当前字符。",
                            "This table is not shifted: each entry includes its own character."}};
constexpr Method gave_failure{
    "failure-for-table",
    {"写成了失效函数（PM - 1）", "given the failure function, PM - 1"},
    {"只有失效函数才把长度减 1。", "Only the failure function takes 1 from each length."}};
constexpr Method gave_lengths{"pm-for-failure",
                              {"写成了前后缀的长度（PM）", "given the borders' lengths, which is PM"},
                              {"失效函数是 PM - 1。", "The failure function is PM - 1."}};
constexpr Method not_shifted{
    "not-shifted",
    {"只改写了 PM 的第一项而没有右移", "written over PM's first entry instead of shifting the table"},
    {"整张表要右移一位，最后一项被挤掉。",
     "The whole table moves one place right, and its last entry drops off."}};
constexpr Method own_character{
    "own-character-included",
    {"把 T[j] 本身也算进去了", "included T[j] itself"},
    {"next[j] 只看 T[j] 之前的字符。", "next[j] looks only at the characters before T[j]."}};
constexpr Method length_without_one{
    "length-without-one",
    {"把 next[j] 写成了前后缀的长度", "taken the border's length for next[j]"},
    {"从 1 计数时，next[j] 是长度加 1。", "Counting from 1, next[j] is the length plus one."}};
constexpr Method one_step{
    "nextval-one-step",
    {"在字符相同时取了 next[next[j]]", "taken next[next[j]] where the characters are equal"},
    {"应取已经修正过的 nextval[next[j]]。", "Take nextval[next[j]], which is already corrected."}};

using Asked = TableMotion::Builds;

class KmpTables : public Exercise {
 public:
  template <class... Tables>
  explicit KmpTables(const Params& params, Tables... asked)
      : asked_{asked...},
        pattern_(params.characters("pattern", longest_pattern)),
        pm_(core::partial_match(pattern_)),
        base_(shifted() ? params.number("base") : 1) {}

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
      statement.say("求模式串 T = {} 的部分匹配值（PM）表，即它的每个前缀的最长相等真前后缀的长度。",
                    "Give the partial match (PM) table of the pattern T = {}: for each prefix, "
                    "the length of its longest proper prefix that is also a suffix.",
                    pattern);
    } else if (asked_[0] == Asked::failure) {
      statement.say(
          "求模式串 T = {} 的失效函数 f。位置从 0 开始，"
          "f[j] 是满足 T[0..k] = T[j-k..j] 且 k < j 的最大的 k，不存在时为 -1。",
          "Give the failure function f of the pattern T = {}. Positions count from 0, "
          "and f[j] is the largest k < j with T[0..k] = T[j-k..j], or -1 if there is none.",
          pattern);
    } else {
      statement.say(
          "已知模式串 T = {0}，位置从 {1} 开始，{3}[{1}] = {2}。求 T 的 {3} 数组{4}。",
          "The pattern is T = {0}. Positions count from {1}, and {3}[{1}] = {2}. Give the {3} array of T{4}.",
          pattern, base_, base_ - 1, name(asked_[0]), table_gloss(asked_[0] == Asked::nextval));
    }
  }

  [[nodiscard]] std::vector<Answer> answers() const override {
    return mapped<Answer>(asked_, [&](Asked asked) { return table(asked, derive(asked, pm_, base_)); });
  }

  void explain(Document& solution) const override {
    explain_pm(solution, pattern_);
    if (shifted()) explain_next(solution, pattern_, base_);
    if (asked_.back() == Asked::nextval) explain_nextval(solution, pattern_, base_);
    if (asked_.back() == Asked::failure) {
      solution.say("失效函数是前缀末字符的位置，即 PM - 1。",
                   "The failure function is the position of that prefix's last character: PM - 1.");
      solution.add(pattern_grid(pattern_, 0).row("PM", pm_).row("f", core::failure_table(pattern_)));
    }
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    std::vector<Text> steps{
        {"先对每个前缀求最长相等真前后缀的长度（PM）。",
         "First find, for each prefix, the length of its longest border (PM)."},
        tr("例如：", "For example:")
            .then(border_reason(pattern_, std::min<Int>(4, (std::ssize(pattern_) + 1) / 2)))};
    if (shifted())
      steps.push_back(tr("把 PM 右移一位，前面补 -1{}，得到 next。",
                         "Move PM one place right and put -1 in front{}: that is next.",
                         base_ == 1 ? Phrase{"，再每项加 1", ", then add 1 to each entry"} : Phrase{}));
    if (asked_.back() == Asked::nextval) steps.emplace_back(used_next.remedy);
    if (asked_.back() == Asked::failure) steps.emplace_back(gave_lengths.remedy);
    return steps;
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    std::vector<Mistake> all;
    constexpr std::size_t most_for_a_part = 14;
    all.reserve(most_for_a_part * asked_.size());
    const std::vector<WrongBorders> wrong = wrong_borders(pattern_);
    for (Int part = 0; part < std::ssize(asked_); ++part) {
      const Asked asked = asked_[part];
      const auto add = [&](const Method* method, std::vector<Int> cells, bool main = false) {
        all.push_back({method, table(asked, std::move(cells)), main, part});
      };
      if (asked == Asked::pm || asked == Asked::failure) {
        add_unshifted_mistakes(asked, add);
      } else {
        add_shifted_mistakes(asked, add);
      }
      for (const auto& [method, pm] : wrong) add(method, derive(asked, pm, base_));
    }
    return all;
  }

  [[nodiscard]] Text why(Int part, Int cell) const override {
    if (asked_[part] == Asked::next) return next_reason(pattern_, base_, cell);
    if (asked_[part] == Asked::nextval) return nextval_reason(pattern_, base_, cell);
    Text reason = border_reason(pattern_, cell + 1);
    return asked_[part] == Asked::pm ? reason
                                     : reason.then({"f 是这个长度减 1。", "f is that length less one."});
  }

  [[nodiscard]] std::optional<Motion> motion(Int part) const override {
    return TableMotion{pattern_, asked_[part], first(asked_[part])};
  }

  [[nodiscard]] Phrase part_name(Int part) const override { return {name(asked_[part]), name(asked_[part])}; }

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

  static std::string_view name(Asked asked) {
    if (asked == Asked::pm) return "PM";
    if (asked == Asked::failure) return "f";
    return asked == Asked::next ? "next" : "nextval";
  }

  [[nodiscard]] Int first(Asked asked) const { return asked == Asked::failure ? 0 : base_; }

  [[nodiscard]] Table table(Asked asked, std::vector<Int> cells) const {
    return {.cells = std::move(cells), .style = Table::Style::kmp, .name = name(asked), .first = first(asked), .letters = pattern_};
  }

  [[nodiscard]] std::vector<Int> derive(Asked asked, const std::vector<Int>& pm, Int base) const {
    if (asked == Asked::pm) return pm;
    if (asked == Asked::failure) return plus(pm, -1);
    std::vector<Int> next = core::next_from_partial_match(pm, base);
    return asked == Asked::next ? next : core::nextval_from_next(pattern_, next, base);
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
  void add_shifted_mistakes(Asked asked, const Add& add) const {
    const std::vector<Int> next = derive(Asked::next, pm_, base_);
    add(other_base(base_), derive(asked, pm_, 1 - base_), main_mistake);
    add(&gave_pm, pm_, main_mistake);
    if (asked == Asked::nextval) {
      add(&used_next, next, main_mistake);
      std::vector<Int> once = next;
      for (Int place = 1; place < std::ssize(next); ++place) {
        if (pattern_[place] == pattern_[next[place] - base_]) once[place] = next[next[place] - base_];
      }
      add(&one_step, once);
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
};

void draw_unshifted(Draw& draw) { draw_pattern(draw, draw.within({6, 6}, {7, 9}, {10, 12})); }

void draw_shifted(Draw& draw) {
  draw.base();
  draw_unshifted(draw);
}

constexpr Phrase levels{
    "易：6 个字符；中：7–9 个，回退后仍有相等前后缀；难：10–12 个，回退到长度至少为 2 的前后缀",
    "easy: 6 characters; medium: 7-9, falling back to a shorter border; "
    "hard: 10-12, falling back to a border of two or more"};

}  // namespace

Kind pm() {
  return {
      .name = "pm",
      .title = {"部分匹配值（PM）表", "the partial match (PM) table"},
      .levels = levels,
      .parameters = {pattern_parameter},
      .draw = draw_unshifted,
      .make = make_exercise<KmpTables, Asked::pm>,
  };
}

Kind next() {
  return {
      .name = "next",
      .title = {"next 数组", "the next array"},
      .levels = levels,
      .parameters = {pattern_parameter, base_parameter(Role::skill)},
      .draw = draw_shifted,
      .make = make_exercise<KmpTables, Asked::next>,
  };
}

Kind nextval() {
  return {
      .name = "nextval",
      .title = {"nextval 数组", "the nextval array"},
      .levels = levels,
      .parameters = {pattern_parameter, base_parameter(Role::skill)},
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
      .parameters = {pattern_parameter, base_parameter(Role::skill)},
      .draw = draw_shifted,
      .make = make_exercise<KmpTables, Asked::pm, Asked::next, Asked::nextval>,
      .has_choice_form = false,
  };
}

}  // namespace dsdrill::kinds
