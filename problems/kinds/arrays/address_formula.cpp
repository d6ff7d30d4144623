#include "problems/kinds/arrays/dimensions.hpp"
#include "problems/kinds/arrays/indices.hpp"

namespace dsdrill::kinds {
namespace {

class AddressFormula : public StoredArray {
 public:
  explicit AddressFormula(const Params& params)
      : StoredArray(params, read_two_bounds(params)),
        region_(Region::addresses(addressing().name(), bounds())) {}

  void state(Document& statement) const override {
    const std::string& name = addressing().name().name;
    const Text letters = name.empty() ? Text("i、j", "i and j") : tr("i、j 和 {0}", "i, j and {0}", name);
    statement.add(stated().then(statement.asking(
        tr("用 {} 表示 A[i][j] 的地址。", "Express the address of A[i][j] in terms of {}.", letters),
        {"A[i][j] 的地址是（　）。", "The address of A[i][j] is ( )."})));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {answer_with({}).value()}; }

  void explain(Document& solution) const override {
    const auto [line, place] = core::along_lines(order(), {bounds()[0].low, bounds()[1].low});
    const bool rows = order() == core::Order::row;
    solution.add(lengths_told().then(
        tr("A[i][j] 前面有 {whole} 个完整的{line}，本{line}中它前面还有 {more} 个元素。",
           "Before A[i][j] come {whole} whole {line}s, and {more} more elements in its own {line}.",
           arg("whole", math(plus(rows ? "i" : "j", -line))), arg("line", line_phrase(order())),
           arg("more", math(plus(rows ? "j" : "i", -place))))));
    solution.say("{} = {}。", "{} = {}.", loc_equation({"i", "j"}),
                 math(written_terms().value().total().text()));
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {{"LOC(i,j) = LOC(首元素) + 它前面的元素个数 × 元素大小。",
             "LOC(i,j) = LOC(first element) + elements before it × size."},
            lengths_told(),
            tr("检验：代入首元素 {} 的下标，应得到首地址。",
               "Check: the first element, {}, must give the start address.", indexed(lows()))};
  }

  [[nodiscard]] std::optional<Terms> terms(TermSlips slips, const Letters& letters) const override {
    const std::array dimensions{Dimension{letters('i'), bounds()[0].low, bounds()[0].extent()},
                                Dimension{letters('j'), bounds()[1].low, bounds()[1].extent()}};
    return dimension_terms(slips, dimensions, order(), addressing().start(letters), grain());
  }
  [[nodiscard]] Region::Shared region() const override { return region_; }
  [[nodiscard]] std::optional<core::Order> formula_order() const override { return order(); }

  /// In a square array the other dimension's length would do.
  [[nodiscard]] bool worth_asking() const override { return bounds()[0].extent() != bounds()[1].extent(); }

 private:
  Region::Shared region_;
};

void draw_address_formula(Draw& draw) {
  draw.word("order");
  draw_bounds(draw, 2, draw.by_level<core::Bounds>({4, 10}, {5, 12}, {6, 20}), {},
              draw.pinned("start") ? indices_in_start(draw.params) : std::vector<Int>());
  draw_addressing(draw, draw.easy() ? "" : "LOC");
}

}  // namespace

Kind address_formula() {
  return {
      .name = "address-formula",
      .title = {"数组元素的地址公式", "the address formula of an array"},
      .levels =
          {"易：下界为 0，首地址是数；中：下界有 1，首地址是 LOC；难：下界有负数",
           "easy: bounds from 0 and a number for the start; medium: one or both from 1, and the start is LOC; "
           "hard: negative lower bounds"},
      .parameters = {bounds_parameter, order_parameter(Role::skill), start_parameter, size_parameter},
      .draw = draw_address_formula,
      .make = make_exercise<AddressFormula>,
  };
}

}  // namespace dsdrill::kinds
