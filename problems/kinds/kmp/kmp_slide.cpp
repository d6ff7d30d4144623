#include <algorithm>
#include <cstdlib>

#include "common/text/unicode.hpp"
#include "problems/answers/shapes/number.hpp"
#include "problems/core/kmp.hpp"
#include "problems/kinds/kmp/kmp_steps.hpp"
#include "problems/kinds/kmp/patterns.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method new_j{"new-j-for-slide",
                       {"写的是 j 的新值", "given the new j"},
                       {"滑动距离是 j 原来的值减去新值。", "The slide is the old j less the new one."}};
constexpr Method mixed_bases{
    "mixed-bases",
    {"混用了从 0 和从 1 开始的约定", "mixed counting from 0 with counting from 1"},
    {"j 和表要用同一种约定，两者之差才是滑动距离。",
     "j and the table must count the same way for their difference to be the slide."}};

constexpr Method slid_by_one{
    "slide-of-one",
    {"像朴素匹配那样只滑动了一位", "slid by one place, as brute force does"},
    {"KMP 一次滑到 T 的某个前缀与已匹配部分的后缀对齐为止。",
     "KMP slides until a prefix of T lies under a suffix of the part that matched."}};

class Slide : public Exercise {
 public:
  explicit Slide(const Params& params)
      : pattern_(params.characters("pattern", longest_pattern)),
        base_(params.number("base")),
        name_(params.text("table")),
        by_(next_by(params)),
        longest_(params.is("j", "max")),
        table_(table_of(name_)),
        place_(longest_ ? longest_at(table_) : params.number("j") - base_) {
    if (place_ < 0 || place_ >= std::ssize(pattern_)) {
      throw ParameterError("j", tr("j 应在 {} 到 {} 之间，或为 max。", "j must be from {} to {}, or max.",
                                   base_, std::ssize(pattern_) - 1 + base_));
    }
    check_plan(params, "longest", longest_);
  }

  void state(Document& statement) const override {
    const Text blank = how_many(statement);
    statement.add(
        tr("KMP 算法使用 {table} 数组{gloss}进行匹配，模式串 T = {pattern}，位置从 {base} 开始。",
           "KMP matches the pattern T = {pattern} using its {table} array{gloss}. Positions count from {base}.",
           arg("table", name_), arg("gloss", table_gloss(improved())), arg("pattern", literal(pattern_)),
           arg("base", base_))
            .then(longest_
                      ? tr("发生一次失配时，T 向右滑动的最长距离是{}",
                           "What is the farthest that T can slide to the right on one mismatch?{}", blank)
                      : tr("若 T[{}] 与主串失配，T 向右滑动的距离是{}",
                           "If T[{}] mismatches the text, how many places does T slide to the right?{}",
                           place_ + base_, blank)));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {Number{slide(table_)}}; }

  void explain(Document& solution) const override {
    explain_next(solution, pattern_, base_, by_);
    if (improved()) explain_nextval(solution, pattern_, base_);
    solution.add(hints()[0]);
    solution.add(
        pattern_grid(pattern_, base_).row(name_, table_).row({"滑动", "slide"}, core::slides(table_, base_)));
    const Int j = place_ + base_;
    const Int entry = table_[place_];
    solution.say("{lead}{table}[{j}] = {entry}，滑动 {sum} 位。",
                 "{lead}{table}[{j}] = {entry}, so the slide is {sum}.",
                 arg("lead", longest_ ? Phrase{"取最大值：", "Take the largest: "} : Phrase{}),
                 arg("table", name_), arg("j", j), arg("entry", entry),
                 arg("sum", entry == 0 ? std::to_string(j)
                                       : fmt::format("{} {} {} = {}", j, entry < 0 ? '+' : '-',
                                                     std::abs(entry), j - entry)));
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {tr("在 j 处失配后改比 T[{0}[j]]，所以滑动距离是 j - {0}[j]。",
               "After a mismatch at j, T[{0}[j]] takes its place, so the slide is j - {0}[j].", name_),
            tr("先求出 {} 数组。", "Work out the {} array.", name_)
                .then(by_ == NextBy::shifting ? Text("PM 是各前缀的最长相等真前后缀的长度。",
                                                     "PM is the length of each prefix's longest border.")
                                              : Text())
                .then(next_method(base_, by_))
                .then(improved() ? used_next.remedy : Phrase{})};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    std::vector<Mistake> all{{improved() ? &used_next : &used_nextval,
                              Number{slide(table_of(improved() ? "next" : "nextval"))}, improved()},
                             {&new_j, Number{table_[place_]}, main_mistake},
                             {&slid_by_one, Number{1}},
                             {&mixed_bases, Number{slide(table_) + 1}},
                             {&mixed_bases, Number{slide(table_) - 1}}};
    if (longest_) all.push_back({&new_j, Number{std::ranges::max(table_)}});
    return all;
  }

  [[nodiscard]] Text remark(Int /*part*/, const Answer& given) const override {
    const Rational& value = given.as<Number>().value;
    const Int most = most_places();
    if (!value.whole() || value.top() < 1 || value.top() > most) {
      return tr("这里的滑动距离只可能是 1 到 {} 的整数。",
                "A slide here can only be a whole number from 1 to {}.", most);
    }
    const Int places = value.top();
    if (longest_ && places > slide(table_))
      return tr("没有哪个位置失配后能滑动 {} 位。", "No mismatch makes T slide as far as {}.", places);
    if (longest_)
      return tr("T[{}] 失配时滑动的就不止 {} 位。", "A mismatch at T[{}] makes T slide farther than {}.",
                place_ + base_, places);
    return tr("滑动 {places} 位意味着 {table}[{j}] = {meant}，而它是 {value}。",
              "A slide of {places} would mean {table}[{j}] = {meant}, but it is {value}.",
              arg("places", places), arg("table", name_), arg("j", place_ + base_),
              arg("meant", place_ + base_ - places), arg("value", table_[place_]));
  }

  [[nodiscard]] bool possible(const Answer& option) const override {
    const Int places = option.as<Number>().value.top();
    return places >= 1 && places <= most_places();
  }

  [[nodiscard]] Int work() const override { return most_places(); }

  [[nodiscard]] std::optional<Motion> motion(Int /*part*/) const override {
    return TableMotion{pattern_, improved() ? TableMotion::Builds::nextval : TableMotion::Builds::next,
                       base_};
  }

  [[nodiscard]] bool worth_asking() const override {
    return longest_ || (core::next_table(pattern_, 0)[place_] > 0 && slide(table_) != place_ + base_);
  }

 private:
  /// As far as takes the whole pattern past the mismatch.
  [[nodiscard]] Int most_places() const { return longest_ ? std::ssize(pattern_) : place_ + 1; }
  [[nodiscard]] bool improved() const { return name_ == "nextval"; }
  [[nodiscard]] std::vector<Int> table_of(std::string_view name) const {
    return core::jump_table(pattern_, algorithm_named(name), base_);
  }

  [[nodiscard]] Int longest_at(const std::vector<Int>& table) const {
    const std::vector<Int> all = core::slides(table, base_);
    return std::ranges::max_element(all) - all.begin();
  }

  [[nodiscard]] Int slide(const std::vector<Int>& table) const {
    return core::slides(table, base_)[longest_ ? longest_at(table) : place_];
  }

  std::u32string pattern_;
  Int base_;
  std::string name_;
  NextBy by_;
  bool longest_;
  std::vector<Int> table_;
  Int place_;
};

/// The places of a pattern at which the slide is `wanted`, a border matters, and nextval differs from next if
/// it is used.
std::vector<Int> places_sliding(std::u32string_view pattern, bool improved, Int base, Int wanted) {
  const std::vector<Int> next = core::next_table(pattern, 0);
  const std::vector<Int> table = improved ? core::nextval_from_next(pattern, next, 0) : next;
  std::vector<Int> places;
  for (Int place = std::ssize(pattern) / 2; place < std::ssize(pattern); ++place) {
    const bool telling = next[place] > 0 && (!improved || table[place] != next[place]);
    const bool unshown = wanted != place + base && wanted != table[place] + base;
    if (telling && unshown && place - table[place] == wanted) places.push_back(place);
  }
  return places;
}

/// Its longest slide is `wanted`, if that turns up soon, and nextval lengthens it if it is used.
std::u32string pattern_sliding(Random& random, Int length, bool improved, Int wanted) {
  constexpr Int most_patterns = 40;
  std::u32string pattern;
  for (Int attempt = 0; attempt < most_patterns; ++attempt) {
    pattern = repetitive_letters(random, length);
    const std::vector<Int> next = core::next_table(pattern, 0);
    const Int by_next = length - 1 - next.back();
    if (!improved ? by_next == wanted
                  : by_next < wanted && std::ranges::max(core::slides(
                                            core::nextval_from_next(pattern, next, 0), 0)) == wanted)
      break;
  }
  return pattern;
}

void draw_slide(Draw& draw) {
  constexpr Int most_patterns = 20;
  const Int base = draw.base();
  const bool improved = draw.word("table") == "nextval";
  if (!draw.pinned("j") && draw.word("longest", draw.by_level("no", "no no yes", "no yes")) == "yes")
    draw.text("j", "max");
  const Int reach = parse_int(draw.params.text("j")).value_or(0) + 1 - base;
  const Int length = std::max(std::min(reach, longest_pattern), draw.within({7, 8}, {8, 10}, {10, 12}));
  // The answer comes first, so that none is much commoner than the others.
  const Int wanted = draw.random.between(3, improved ? length - 1 : length - 2);
  if (draw.params.is("j", "max") && !draw.pinned("pattern"))
    draw.text("pattern", to_utf8(pattern_sliding(draw.random, length, improved,
                                                 improved ? std::max(wanted, length - wanted) : wanted)));
  if (draw.pinned("j") || draw.pinned("pattern")) {
    draw_pattern(draw, length);
    const Int last = std::ssize(to_u32(draw.params.text("pattern"))) - 1;
    if (!draw.pinned("j")) draw.number("j", base + draw.random.between(std::min<Int>(2, last), last));
    return;
  }
  for (Int attempt = 1; !draw.pinned("j"); ++attempt) {
    const std::u32string pattern = repetitive_letters(draw.random, length);
    const std::vector<Int> places = places_sliding(pattern, improved, base, wanted);
    if (places.empty() && attempt < most_patterns) continue;
    draw.text("pattern", to_utf8(pattern));
    draw.number("j", base + (places.empty() ? length - 1 : draw.random.pick(places)));
  }
}

}  // namespace

Kind kmp_slide() {
  return {
      .name = "kmp-slide",
      .title = {"模式串的滑动距离", "how far the pattern slides"},
      .levels =
          {"易：7–8 个字符，给定位置；中：8–10 个，可能问最长距离；难：10–12 个",
           "easy: 7-8 characters and a given position; medium: 8-10, and may ask for the longest slide; hard: 10-12"},
      .parameters = {pattern_parameter,
                     base_parameter(),
                     {.name = "table",
                      .about = {"使用的数组", "the table used"},
                      .role = Role::skill,
                      .words = "next nextval",
                      .fallback = "next"},
                     {.name = "j",
                      .about = {"失配的位置；max 表示求最长距离",
                                "where the mismatch is; max asks for the longest slide"},
                      .words = "max",
                      .low = 0,
                      .high = longest_pattern},
                     plan_parameter("longest", {"出题时是否问最长距离",
                                                "whether a drawn question asks for the longest slide"}),
                     book_parameter},
      .draw = draw_slide,
      .make = make_exercise<Slide>,
  };
}

}  // namespace dsdrill::kinds
