#include "problems/kinds/arrays/dimensions.hpp"

namespace dsdrill::kinds {
namespace {

class ArrayFormula : public CountedExercise {
 public:
  explicit ArrayFormula(const Params& params)
      : order_(order_named(params.text("order"))),
        base_(params.number("base")),
        array_base_(params.number("array-base")) {}

  void state(Document& statement) const override {
    statement.add(
        tr("把 m 行 n 列的矩阵 A 按{0}存入一维数组 B。A 的行、列下标都从 {1} 开始，B 的下标从 {2} 开始。",
           "A matrix A of m rows and n columns is stored in {0} order in the array B. "
           "Its rows and columns count from {1}, and B from {2}.",
           order_phrase(order_), base_, array_base_)
            .then(statement.asking(
                tr("用 i、j、m、n 表示 {} 在 B 中的下标 k。",
                   "Express the index k of {} in B in terms of i, j, m and n.", element("i", "j")),
                tr("{} 在 B 中的下标是（　）。", "The index of {} in B is ( ).", element("i", "j")))));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {answer_with({}).value()}; }

  void explain(Document& solution) const override {
    const bool rows = order_ == core::Order::row;
    const Terms right = written_terms().value();
    solution.say(
        "{element} 前面有 {whole} 个完整的{line}，每{line} {length} 个元素；本{line}中它前面还有 {more} 个。",
        "Before {element} come {whole} whole {line}s of {length} elements each, and {more} more in its own {line}.",
        arg("element", element("i", "j")), arg("whole", math(plus(rows ? "i" : "j", -base_))),
        arg("line", line_phrase(order_)), arg("length", math(rows ? "n" : "m")),
        arg("more", math(right.place.text())));
    solution.say("合计 {} 个。B 的下标从 {} 开始，所以 k = {}。",
                 "That is {} in all. B counts from {}, so k = {}.", math((right.lines + right.place).text()),
                 array_base_, math(right.total().text()));
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {
        tr("数一数它前面有几个完整的{0}，本{0}中它前面又有几个元素。",
           "Count the whole {0}s before it, and the elements before it in its own {0}.", line_phrase(order_)),
        tr("检验：第一个元素 {} 应得到 {}。", "Check: the first element, {}, must give {}.",
           element(base_, base_), array_base_)};
  }

  [[nodiscard]] std::vector<TermSlip> term_slips() const override {
    std::vector<TermSlip> slips{{&other_order, TermSlip::order, TermSlip::main},
                                {other_base(base_), TermSlip::base, TermSlip::main}};
    add_index_slips(slips, base_, array_base_);
    add_line_slips(slips);
    slips.push_back({&extent_short, TermSlip::length, TermSlip::rare});
    return slips;
  }
  [[nodiscard]] std::optional<Terms> terms(TermSlips slips, const Letters& letters) const override {
    const std::array dimensions{Dimension{letters('i'), base_, letters('m')},
                                Dimension{letters('j'), base_, letters('n')}};
    return dimension_terms(slips, dimensions, order_, array_base_after(slips, array_base_), 1);
  }
  [[nodiscard]] TermNames term_names() const override { return TermNames::of_index(order_); }
  [[nodiscard]] Region::Shared region() const override {
    return Region::matrix(Region::Cells::rectangle, base_);
  }
  [[nodiscard]] std::optional<core::Order> formula_order() const override { return order_; }

 private:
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
