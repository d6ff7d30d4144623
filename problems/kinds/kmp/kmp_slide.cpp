#include <algorithm>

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

class Slide : public Exercise {
 public:
  explicit Slide(const Params& params)
      : pattern_(params.characters("pattern", longest_pattern)),
        base_(params.number("base")),
        name_(params.text("table")),
        longest_(params.is("j", "max")),
        table_(table_of(name_)),
        place_(longest_ ? longest_at(table_) : params.number("j") - base_) {
    if (place_ < 0 || place_ >= std::ssize(pattern_)) {
      throw ParameterError("j", tr("j 应在 {} 到 {} 之间，或为 max。", "j must be from {} to {}, or max.",
                                   base_, std::ssize(pattern_) - 1 + base_));
    }
  }

  void state(Document& statement) const override {
    Text text = tr("KMP 算法使用 {} 数组{}进行匹配，模式串 T = {}，位置从 {} 开始。",
                   "KMP matches the pattern T = {2} using its {0} array{1}. Positions count from {3}.", name_,
                   table_gloss(improved()), literal(pattern_), base_);
    statement.add(
        text.then(longest_ ? tr("发生一次失配时，T 向右滑动的最长距离是多少？",
                                "What is the farthest that T can slide to the right on one mismatch?")
                           : tr("若 T[{}] 与主串失配，T 将向右滑动几位？",
                                "If T[{}] mismatches the text, how many places does T slide to the right?",
                                place_ + base_)));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {Number{slide(table_)}}; }

  void explain(Document& solution) const override {
    explain_pm(solution, pattern_);
    explain_next(solution, pattern_, base_);
    if (improved()) explain_nextval(solution, pattern_, base_);
    solution.add(hints()[0]);
    solution.add(
        pattern_grid(pattern_, base_).row(name_, table_).row({"滑动", "slide"}, core::slides(table_, base_)));
    solution.say("{0}j = {1} 时滑动 {1} - {2} = {3} 位。", "{0}At j = {1} the slide is {1} - {2} = {3}.",
                 longest_ ? Phrase{"取最大值：", "Take the largest. "} : Phrase{}, place_ + base_,
                 operand(table_[place_]), slide(table_));
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {tr("在 j 处失配后改比 T[{0}[j]]，所以滑动距离是 j - {0}[j]。",
               "After a mismatch at j, T[{0}[j]] takes its place, so the slide is j - {0}[j].", name_),
            tr("先求出 {} 数组：由 PM 右移得到 next{}。", "Work out the {} array: shift PM to get next{}.",
               name_, improved() ? Phrase{"，再修正", ", then improve it"} : Phrase{})};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    std::vector<Mistake> all{{improved() ? &used_next : &used_nextval,
                              Number{slide(table_of(improved() ? "next" : "nextval"))}, improved()},
                             {&new_j, Number{table_[place_]}, main_mistake},
                             {&mixed_bases, Number{slide(table_) + 1}},
                             {&mixed_bases, Number{slide(table_) - 1}}};
    if (longest_) all.push_back({&new_j, Number{std::ranges::max(table_)}});
    return all;
  }

  [[nodiscard]] std::optional<Motion> motion(Int /*part*/) const override {
    return TableMotion{pattern_, improved() ? TableMotion::Builds::nextval : TableMotion::Builds::next, base_};
  }

  [[nodiscard]] bool worth_asking() const override {
    return core::next_table(pattern_, 0)[place_] > 0 || longest_;
  }

 private:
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
  bool longest_;
  std::vector<Int> table_;
  Int place_;
};

void draw_slide(Draw& draw) {
  const Int base = draw.base();
  draw.word("table");
  const Int reach = parse_int(draw.params.text("j")).value_or(0) + 1 - base;
  draw_pattern(draw, std::max(std::min(reach, longest_pattern), draw.within({6, 6}, {6, 8}, {9, 11})));
  const Int length = std::ssize(to_u32(draw.params.text("pattern")));
  const Int place = draw.random.between(std::min<Int>(2, length - 1), length - 1);
  draw.text("j", !draw.easy() && draw.random.one_in(3) ? "max" : std::to_string(place + base));
}

}  // namespace

Kind kmp_slide() {
  return {
      .name = "kmp-slide",
      .title = {"模式串的滑动距离", "how far the pattern slides"},
      .levels = {"易：6 个字符，给定位置；中：6–8 个，可能问最长距离；难：9–11 个",
                 "easy: 6 characters and a given position; "
                 "medium: 6-8, and may ask for the longest slide; hard: 9-11"},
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
                      .high = longest_pattern}},
      .draw = draw_slide,
      .make = make_exercise<Slide>,
  };
}

}  // namespace dsdrill::kinds
