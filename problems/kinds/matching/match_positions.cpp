#include <algorithm>

#include "common/lists.hpp"
#include "problems/answers/shapes/number.hpp"
#include "problems/answers/shapes/table.hpp"
#include "problems/core/kmp.hpp"
#include "problems/kinds/matching/match_run.hpp"
#include "problems/kinds/matching/occurrence_draw.hpp"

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

constexpr Method occurrence_overlooked{
    "occurrence-overlooked",
    {"漏看了一处匹配", "overlooked an occurrence"},
    {"T 每次只右移一位，每个位置都要试。", "Move T one place at a time, and try every position."}};
constexpr Method last_unchecked{"last-character-unchecked",
                                {"没有比较 T 的最后一个字符", "left T's last character unchecked"},
                                {"T 的字符全都相同才算匹配。", "It is a match only when all of T agrees."}};
constexpr Method near_match{
    "near-match",
    {"把只差一个字符的地方当成了匹配", "taken a place that differs in one character for a match"},
    {"T 的每个字符都要核对。", "Check every character of T."}};

/// That a wrong position is a later occurrence or all but one.
constexpr double chance_of_near_place = 0.15;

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

  /// Whether the pattern, put at this position, lies within the text.
  [[nodiscard]] bool has_room(Int position) const {
    return position >= base_ && position <= std::ssize(text_) - std::ssize(pattern_) + base_;
  }

  /// What stands in the text from this position on.
  [[nodiscard]] Text look_at(Int position) const {
    if (!has_room(position))
      return tr("从位置 {} 起，S 中放不下 T。", "T does not fit in S from position {}.", position);
    const std::u32string piece = text_.substr(position - base_, pattern_.size());
    const std::string name = fmt::format("S[{}..{}]", position, position + std::ssize(pattern_) - 1);
    if (piece == pattern_) return tr("{} 正是 {}。", "{} is exactly {}.", name, literal(pattern_));
    return tr("把 T 对齐位置 {}：{}两者不同。", "Line T up at {}:{}They differ.", position,
              stacked(piece, name, pattern_, "T"));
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
    const std::string call = fmt::format("Index(S, T, {})", from_ + base_);
    statement.add(
        text_and_pattern(text_, pattern_)
            .then(tr(
                "位置从 {} 开始。Index(S, T, pos) 是从位置 pos 起（含该位置）T 在 S 中第一次出现的位置，不出现则为 {}。",
                "Positions count from {}. Index(S, T, pos) is where T first occurs in S at or after position pos, or {} if it does not.",
                base_, base_ - 1))
            .then(statement.asking(tr("求 {}。", "Find {}.", call),
                                   tr("{} 的值是（　）。", "What is {}?", call))));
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
    if (const std::size_t start = text_.find(pattern_.substr(0, pattern_.size() - 1), from_);
        start != absent && pattern_.size() > 2)
      all.push_back({&last_unchecked, Number{static_cast<Int>(start) + base_}});
    if (found < 0) return all;
    all.push_back({&final_i, Number{found + base_ + std::ssize(pattern_)}});
    all.push_back({&final_i, Number{found + base_ + std::ssize(pattern_) - 1}});
    all.push_back({&from_pos, Number{found - from_ + base_}});
    return all;
  }

  [[nodiscard]] std::vector<Finding> examine(Int /*part*/, const Answer& given) const override {
    const Rational& value = given.as<Number>().value;
    const Int found = first_from(from_);
    if (!value.whole() || !possible(given)) return {};
    const Int position = value.top();
    if (found >= 0 && (position < base_ || (position > found + base_ && contains(starts_, position - base_))))
      return {{&occurrence_overlooked, look_at(found + base_), chance_of_near_place}};
    return {};
  }

  [[nodiscard]] Text remark(Int /*part*/, const Answer& given) const override {
    const Rational& value = given.as<Number>().value;
    if (!value.whole()) return {"位置应是整数。", "A position is a whole number."};
    if (value.top() >= base_ && value.top() < from_ + base_)
      return tr("位置 {} 在 pos = {} 之前。", "Position {} comes before pos = {}.", value.top(),
                from_ + base_);
    return look_at(value.top() == base_ - 1 ? first_from(from_) + base_ : value.top());
  }

  [[nodiscard]] bool possible(const Answer& option) const override {
    const Int position = option.as<Number>().value.top();
    return position == base_ - 1 || (position >= from_ + base_ && has_room(position));
  }

  /// The positions to try.
  [[nodiscard]] Int work() const override {
    const Int found = first_from(from_);
    return std::max<Int>((found < 0 ? std::ssize(text_) - std::ssize(pattern_) : found) - from_, 0) + 1;
  }

  [[nodiscard]] std::optional<Motion> motion(Int /*part*/) const override {
    return MatchMotion{text_, pattern_, core::Algorithm::brute_force, base_, from_};
  }

  [[nodiscard]] bool worth_asking() const override {
    return first_from(from_) != from_ && Occurrences::worth_asking();
  }

 private:
  [[nodiscard]] Int first_from(Int from) const { return core::find_from(text_, pattern_, from).value_or(-1); }

  Int from_;
};

class MatchAll : public Occurrences {
 public:
  using Occurrences::Occurrences;

  void state(Document& statement) const override {
    statement.add(
        text_and_pattern(text_, pattern_)
            .then(tr("位置从 {} 开始。", "Positions count from {}.", base_))
            .then(statement.asking(
                {"从小到大写出 T 在 S 中每一次出现的起始位置，相互重叠的也算；若不出现，写“无”。",
                 "Give, in increasing order, every position at which T occurs in S, overlapping occurrences included; write none if there is none."},
                {"相互重叠的也算，T 在 S 中各次出现的起始位置是（　）。",
                 "Which list gives every position at which T occurs in S, overlapping occurrences included?"})));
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
    std::vector<Int> first = starts_;
    if (!first.empty()) first.resize(1);
    return {{other_base(base_), table(plus(starts_, 1 - base_))},
            {&overlaps_missed, table(plus(apart(), base_))},
            {&final_i, table(plus(starts_, base_ + std::ssize(pattern_) - 1))},
            {&final_i, table(plus(starts_, base_ + std::ssize(pattern_)))},
            {&first_only, table(plus(first, base_))}};
  }

  /// One occurrence left out, one place put in, or both.
  [[nodiscard]] std::vector<Finding> examine(Int /*part*/, const Answer& given) const override {
    const std::vector<Int> right = plus(starts_, base_);
    const std::vector<Int> missed = without(right, given.as<Table>().cells);
    const std::vector<Int> added = without(given.as<Table>().cells, right);
    if (missed.size() > 1 || added.size() > 1 || (!added.empty() && !nearly_matches(added[0]))) return {};
    std::vector<Finding> findings;
    if (!missed.empty()) {
      const bool overlaps = std::ranges::any_of(
          right, [&](Int start) { return start < missed[0] && missed[0] < start + std::ssize(pattern_); });
      findings.push_back(
          {overlaps ? &overlaps_missed : &occurrence_overlooked, look_at(missed[0]), chance_of_near_place});
    }
    if (!added.empty()) findings.push_back({&near_match, look_at(added[0]), chance_of_near_place});
    return findings;
  }

  [[nodiscard]] Text remark(Int /*part*/, const Answer& given) const override {
    const std::vector<Int> added = without(given.as<Table>().cells, plus(starts_, base_));
    return added.empty() ? Text() : look_at(added[0]);
  }

  [[nodiscard]] bool possible(const Answer& option) const override {
    const std::vector<Int>& cells = option.as<Table>().cells;
    return std::ranges::adjacent_find(cells, std::greater_equal()) == cells.end() &&
           std::ranges::all_of(cells, [&](Int position) { return has_room(position); });
  }

  [[nodiscard]] Int work() const override { return std::ssize(text_); }

  /// If the pattern occurs and can overlap itself, it does.
  [[nodiscard]] bool worth_asking() const override {
    const bool overlap_shown =
        starts_.empty() || core::partial_match(pattern_).back() == 0 || apart() != starts_;
    return starts_.size() != 1 && overlap_shown && Occurrences::worth_asking();
  }

  [[nodiscard]] Text why(Int /*part*/, Int cell) const override { return look_at(starts_[cell] + base_); }

 private:
  static std::vector<Int> without(std::vector<Int> positions, const std::vector<Int>& others) {
    std::erase_if(positions, [&](Int position) { return contains(others, position); });
    return positions;
  }

  [[nodiscard]] bool nearly_matches(Int position) const {
    if (!has_room(position) || pattern_.size() < 3) return false;
    Int differing = 0;
    for (Int j = 0; j < std::ssize(pattern_); ++j)
      differing += text_[position - base_ + j] == pattern_[j] ? 0 : 1;
    return differing == 1;
  }

  /// The occurrences that are found by going on after the end of each.
  [[nodiscard]] std::vector<Int> apart() const {
    std::vector<Int> found;
    for (const Int start : starts_) {
      if (found.empty() || start >= found.back() + std::ssize(pattern_)) found.push_back(start);
    }
    return found;
  }

  [[nodiscard]] Table table(std::vector<Int> cells) const {
    return {.cells = std::move(cells), .style = Table::Style::list, .most = std::ssize(text_)};
  }
};

}  // namespace

Kind match_index() {
  return {
      .name = "match-index",
      .title = {"子串的位置（Index）", "where a pattern occurs (Index)"},
      .levels =
          {"易：从开头找；中：pos 之前也有匹配；难：T 更长，前一个匹配跨过 pos；都可能找不到",
           "easy: from the start; medium: T also occurs before pos; hard: a longer T, which also lies across pos. The search may fail"},
      .parameters = {text_parameter, pattern_parameter, base_parameter(Role::skill),
                     number_parameter(
                         "pos",
                         {"从哪里找起；省略则从开头", "where the search starts; the start if left out"}, 0,
                         longest_text, true)},
      .draw = draw_match_index,
      .make = make_exercise<MatchIndex>,
  };
}

Kind match_all() {
  return {
      .name = "match-all",
      .title = {"所有出现的位置", "every occurrence of a pattern"},
      .levels =
          {"至少出现的次数：易 2，中 3，难 5，都有重叠；偶尔一次也不出现",
           "occurrences, some overlapping: at least 2 when easy, 3 when medium, 5 when hard; now and then none"},
      .parameters = {text_parameter, pattern_parameter, base_parameter(Role::skill)},
      .draw = draw_match_all,
      .make = make_exercise<MatchAll>,
  };
}

}  // namespace dsdrill::kinds
