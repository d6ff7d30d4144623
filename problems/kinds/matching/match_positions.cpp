
#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "problems/answers/shapes/number.hpp"
#include "problems/answers/shapes/table.hpp"
#include "problems/core/kmp.hpp"
#include "problems/kinds/matching/match_draw.hpp"
#include "problems/kinds/matching/match_run.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method final_i{"end-for-start",
                         {"写的是匹配结束处的位置", "given where the match ends"},
                         {"要的是第一个字符的位置：最后的 i 减去 T 的长度。",
                          "The position is that of its first character: the final i less the length of T."}};
constexpr Method pos_ignored{"pos-ignored",
                             {"从主串开头找起了", "searched from the start of S"},
                             {"pos 之前开始的匹配不算。", "A match that starts before pos does not count."}};
constexpr Method pos_skipped{"pos-skipped",
                             {"从 pos 的下一位找起了", "searched from just after pos"},
                             {"恰好从 pos 开始的匹配也算。", "A match that starts at pos counts."}};
constexpr Method from_pos{"counted-from-pos",
                          {"从 pos 处重新计数了", "counted the position from pos"},
                          {"位置仍从 S 的开头算起。", "Positions still count from the start of S."}};
constexpr Method overlaps_missed{
    "overlaps-missed",
    {"漏掉了相互重叠的匹配", "missed the matches that overlap"},
    {"下一个匹配可以从上一个的内部开始。", "The next match may start inside the last."}};
constexpr Method first_only{"first-match-only",
                            {"只找了第一个匹配", "stopped at the first match"},
                            {"要一直找到主串末尾。", "Go on to the end of S."}};

/// Where the pattern occurs, counted from 0.
class Occurrences : public Exercise {
 public:
  explicit Occurrences(const Params& params)
      : text_(params.characters("text", longest_text)),
        pattern_(params.characters("pattern", longest_pattern)),
        base_(params.number("base")),
        starts_(core::find_all(text_, pattern_)) {}

  [[nodiscard]] bool worth_asking() const override { return !has_long_run(text_); }

 protected:
  void show_all(Document& solution) const {
    if (starts_.empty()) {
      solution.say("把 T 依次对齐 S 的每个位置，没有一处完全相同。",
                   "Line T up at each position of S: it matches at none.");
      return;
    }
    const auto passes =
        mapped(starts_, [&](Int start) { return core::Pass{start, 0, std::ssize(pattern_), false}; });
    solution.say("把 T 依次对齐 S 的每个位置，完全相同的有：{}。",
                 "Line T up at each position of S. It matches at {}.", join(plus(starts_, base_), ", "));
    solution.add(AlignmentFigure{text_, pattern_, passes, base_});
  }

  std::u32string text_;
  std::u32string pattern_;
  Int base_;
  std::vector<Int> starts_;
};

class MatchIndex : public Occurrences {
 public:
  explicit MatchIndex(const Params& params)
      : Occurrences(params),
        from_(params.has("pos") ? read_place(params, "pos", base_, std::ssize(text_)) : 0) {}

  void state(Document& statement) const override {
    statement.add(text_and_pattern(text_, pattern_)
                      .then(tr("位置从 {0} 开始。求 Index(S, T, {1})，"
                               "即从位置 {1} 起（含该位置）T 在 S 中第一次出现的位置；若不出现，结果为 {2}。",
                               "Positions count from {0}. Find Index(S, T, {1}): "
                               "where T first occurs in S at or after position {1}, or {2} if it does not.",
                               base_, from_ + base_, base_ - 1)));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {Number{first_from(from_) + base_}}; }

  void explain(Document& solution) const override {
    show_all(solution);
    if (first_from(from_) < 0) {
      solution.say("从位置 {} 起没有匹配，结果为 {}。",
                   "No match starts at or after {}, so the result is {}.", from_ + base_, base_ - 1);
    } else {
      solution.say("不小于 {} 的第一个是 {}。", "The first at or after {} is {}.", from_ + base_,
                   first_from(from_) + base_);
    }
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {tr("给 S 的字符从 {0} 起编号，把 T 对齐位置 {1}，逐位右移直到完全相同。",
               "Number the characters of S from {0}, line T up at {1}, and move it right until it matches.",
               base_, from_ + base_)};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    const Int found = first_from(from_);
    std::vector<Mistake> all{{other_base(base_), Number{found + 1 - base_}, main_mistake},
                             {&pos_ignored, Number{first_from(0) + base_}, from_ > 0},
                             {&pos_skipped, Number{first_from(from_ + 1) + base_}}};
    if (found < 0) return all;
    all.push_back({&final_i, Number{found + base_ + std::ssize(pattern_)}, main_mistake});
    all.push_back({&final_i, Number{found + base_ + std::ssize(pattern_) - 1}});
    all.push_back({&from_pos, Number{found - from_ + base_}});
    return all;
  }

  [[nodiscard]] std::optional<Motion> motion(Int /*part*/) const override { return MatchMotion{text_, pattern_, core::Algorithm::brute_force, base_, from_}; }

  [[nodiscard]] bool worth_asking() const override {
    return first_from(from_) != 0 && Occurrences::worth_asking();
  }

 private:
  [[nodiscard]] Int first_from(Int from) const { return core::find_from(text_, pattern_, from).value_or(-1); }

  Int from_;
};

class MatchAll : public Occurrences {
 public:
  using Occurrences::Occurrences;

  void state(Document& statement) const override {
    statement.add(text_and_pattern(text_, pattern_)
                      .then(tr("位置从 {} 开始。从小到大写出 T 在 S 中每一次出现的起始位置，相互重叠的也算；"
                               "若不出现，写 none。",
                               "Positions count from {}. Give, in increasing order, "
                               "every position at which T occurs in S, overlapping occurrences included; "
                               "write none if there is none.",
                               base_)));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {table(plus(starts_, base_))}; }
  void explain(Document& solution) const override { show_all(solution); }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {
        tr("给 S 的字符从 {} 起编号。找到一处匹配后，T 只右移一位再继续找。",
           "Number the characters of S from {}. After a match, move T on by just one place and keep looking.",
           base_)};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    std::vector<Int> apart;
    for (const Int start : starts_) {
      if (apart.empty() || start >= apart.back() + std::ssize(pattern_)) apart.push_back(start);
    }
    std::vector<Int> first = starts_;
    if (!first.empty()) first.resize(1);
    return {{other_base(base_), table(plus(starts_, 1 - base_)), main_mistake},
            {&overlaps_missed, table(plus(apart, base_)), core::partial_match(pattern_).back() > 0},
            {&final_i, table(plus(starts_, base_ + std::ssize(pattern_) - 1))},
            {&final_i, table(plus(starts_, base_ + std::ssize(pattern_)))},
            {&first_only, table(plus(first, base_)), main_mistake}};
  }

  [[nodiscard]] Text why(Int /*part*/, Int cell) const override {
    return tr("S[{}..{}] 正是 {}。", "S[{}..{}] is exactly {}.", starts_[cell] + base_,
              starts_[cell] + base_ + std::ssize(pattern_) - 1, literal(pattern_));
  }

 private:
  [[nodiscard]] Table table(std::vector<Int> cells) const {
    return {.cells = std::move(cells), .style = Table::Style::list, .most = std::ssize(text_)};
  }
};

void draw_index(Draw& draw) {
  const Int base = draw.base();
  const std::u32string pattern = draw_short_pattern(draw, draw.within({3, 3}, {3, 4}, {5, 5}));
  std::u32string text;
  for (Int copies = draw.by_level(1, 2, 3); copies > 0; --copies)
    text += false_start(draw.random, pattern) + pattern;
  text += false_start(draw.random, pattern);
  const Int length = std::ssize(to_u32(draw.text("text", to_utf8(text))));
  draw.number("pos", base + (draw.easy() ? 0 : draw.random.between(0, length * 2 / 3)));
}

void draw_all(Draw& draw) {
  draw.base();
  const Int length = draw.within({3, 3}, {3, 4}, {4, 5});
  std::u32string pattern;
  while (pattern.empty() || core::partial_match(pattern).back() == 0)
    pattern = repetitive_letters(draw.random, length);
  if (!draw.pinned("text")) draw.text("pattern", to_utf8(pattern));
  pattern = draw_short_pattern(draw, length);

  const std::u32string overlapping = pattern.substr(core::partial_match(pattern).back());
  std::u32string text = false_start(draw.random, pattern) + pattern;
  for (Int more = draw.within({1, 1}, {2, 3}, {4, 4}); more > 0; --more) {
    text += draw.random.one_in(2) ? overlapping : false_start(draw.random, pattern) + pattern;
  }
  text += draw.random.pick({U'a', U'b', U'c'});
  draw.text("text", to_utf8(text));
}

}  // namespace

Kind match_index() {
  return {
      .name = "match-index",
      .title = {"子串的位置（Index）", "where a pattern occurs (Index)"},
      .levels =
          {"易：从开头找；中：从 pos 找，T 出现两次；难：T 更长，出现三次",
           "easy: from the start; medium: from pos, with T occurring twice; hard: a longer T, three times"},
      .parameters = {text_parameter, pattern_parameter, base_parameter(Role::skill),
                     number_parameter(
                         "pos",
                         {"从哪里找起；省略则从开头", "where the search starts; the start if left out"}, 0,
                         longest_text, true)},
      .draw = draw_index,
      .make = make_exercise<MatchIndex>,
  };
}

Kind match_all() {
  return {
      .name = "match-all",
      .title = {"所有出现的位置", "every occurrence of a pattern"},
      .levels = {"至少出现的次数：易 2，中 3–4，难 5；都有重叠",
                 "occurrences, some overlapping: at least 2 when easy, 3-4 when medium, 5 when hard"},
      .parameters = {text_parameter, pattern_parameter, base_parameter(Role::skill)},
      .draw = draw_all,
      .make = make_exercise<MatchAll>,
  };
}

}  // namespace dsdrill::kinds
