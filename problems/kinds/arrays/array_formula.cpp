#include "problems/answers/shapes/formula.hpp"
#include "problems/kinds/conventions.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method wrong_length{
    "rows-for-columns",
    {"把 m 和 n 用反了", "swapped m and n"},
    {"一行有 n 个元素，一列有 m 个元素。", "A row has n elements, and a column has m."}};

class ArrayFormula : public Exercise {
 public:
  explicit ArrayFormula(const Params& params)
      : order_(order_named(params.text("order"))),
        base_(params.number("base")),
        array_base_(params.number("array-base")) {}

  void state(Document& statement) const override {
    statement.say(
        "把 m 行 n 列的矩阵 A 按{0}存入一维数组 B。A 的行、列下标都从 {1} 开始，B 的下标从 {2} 开始。"
        "用 i、j、m、n 表示 {3} 在 B 中的下标 k。",
        "A matrix A of m rows and n columns is stored in {0} order in the array B. "
        "Its rows and columns count from {1}, and B from {2}. "
        "Express the index k of {3} in B in terms of i, j, m and n.",
        order_phrase(order_), base_, array_base_, element("i", "j"));
  }

  [[nodiscard]] std::vector<Answer> answers() const override {
    return {formula(order_, base_, array_base_, length(order_))};
  }

  void explain(Document& solution) const override {
    const bool rows = order_ == core::Order::row;
    solution.say("{0} 前面有 {1} 个完整的{2}，每{2} {3} 个元素；本{2}中它前面还有 {4} 个。",
                 "Before {0} come {1} whole {2}s of {3} elements each, and {4} more in its own {2}.",
                 element("i", "j"), math(plus(rows ? "i" : "j", -base_)), line_phrase(order_),
                 math(length(order_)), math(plus(rows ? "j" : "i", -base_)));
    solution.say("合计 {} 个，再加上 B 的起始下标 {}。",
                 "That is {} in all, to which B's first index, {}, is added.",
                 math(formula(order_, base_, 0, length(order_)).text), array_base_);
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {
        tr("数一数它前面有几个完整的{0}，本{0}中它前面又有几个元素。",
           "Count the whole {0}s before it, and the elements before it in its own {0}.", line_phrase(order_)),
        tr("检验：第一个元素 {} 应得到 {}。", "Check: the first element, {}, must give {}.",
           element(base_, base_), array_base_)};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    const core::Order other = core::opposite(order_);
    const std::string too_many = fmt::format("{}*{}+j", base_ == 1 ? "i" : "(i+1)", length(order_));
    return {{&other_array_base, formula(order_, base_, 1 - array_base_, length(order_)), main_mistake},
            {other_base(base_), formula(order_, 1 - base_, array_base_, length(order_)), main_mistake},
            {&other_order, formula(other, base_, array_base_, length(other)), main_mistake},
            {&wrong_length, formula(order_, base_, array_base_, length(other))},
            {&one_line_too_many, oriented(order_, plus(too_many, array_base_ - base_))}};
  }

 private:
  static std::string length(core::Order order) { return order == core::Order::row ? "n" : "m"; }

  [[nodiscard]] Formula oriented(core::Order order, const std::string& by_rows) const {
    return Formula::of(order == core::Order::row ? by_rows : transposed(by_rows),
                       Region::matrix(Region::Cells::rectangle, base_));
  }

  [[nodiscard]] Formula formula(core::Order order, Int base, Int array_base,
                                const std::string& length) const {
    return oriented(order, plus((base == 1 ? "(i-1)*" : "i*") + length + "+j", array_base - base));
  }

  core::Order order_;
  Int base_;
  Int array_base_;
};

void draw_formula(Draw& draw) {
  draw.word("order", draw.by_level("row", "row column", "column"));
  const Int base = draw.base();
  draw.number("array-base", draw.by_level(base, draw.random.between(0, 1), 1 - base));
}

}  // namespace

Kind array_formula() {
  return {
      .name = "array-formula",
      .title = {"矩阵元素的下标公式", "the index formula of a full matrix"},
      .levels = {"易：行优先，两种下标起点相同；中：任意约定；难：列优先，起点不同",
                 "easy: row-major, with both bases the same; medium: any conventions; "
                 "hard: column-major, with different bases"},
      .parameters = {order_parameter(Role::skill), base_parameter(), array_base_parameter},
      .draw = draw_formula,
      .make = make_exercise<ArrayFormula>,
  };
}

}  // namespace dsdrill::kinds
