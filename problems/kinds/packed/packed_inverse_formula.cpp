#include "problems/answers/shapes/formula.hpp"
#include "problems/kinds/counting/amount.hpp"
#include "problems/kinds/packed/packing.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method not_rounded{"not-rounded-down",
                             {"把向下取整写成了向上取整", "rounded up where it takes rounding down"},
                             {"完整的行（列）数是商的整数部分。",
                              "The number of whole rows or columns is the whole part of the quotient."}};

/// The formulas that undo k = 2 × line + place + constant.
struct Inversion {
  core::Order order;
  Int base;
  Int array_base;
  Int missing = 1;  ///< the elements that the first line lacks
  bool up = false;

  [[nodiscard]] std::string whole_lines() const {
    return fmt::format(fmt::runtime(up ? "⌈{}/3⌉" : "⌊{}/3⌋"),
                       (Amount::named("k") + (missing - array_base)).factor());
  }
  [[nodiscard]] Int constant() const { return array_base - 3 * base + 1 - missing; }
  [[nodiscard]] std::string line() const { return plus(whole_lines(), base); }
  [[nodiscard]] std::string forward() const {
    return plus(order == core::Order::row ? "2*i+j" : "2*j+i", constant());
  }

  [[nodiscard]] std::string formula(Int part) const {
    if (order == core::Order::row) return part == 0 ? line() : plus("k-2*i", -constant());
    return part == 0 ? plus("k-2*" + whole_lines(), -constant() - 2 * base)
                     : "(" + plus("k-i", -constant()) + ")/2";
  }
};

class PackedInverseFormula : public Exercise {
 public:
  explicit PackedInverseFormula(const Params& params)
      : right_{order_named(params.text("order")), params.number("base"), params.number("array-base")},
        regions_{Region::tridiagonal_slots(right_.order, right_.base, right_.array_base, false),
                 Region::tridiagonal_slots(right_.order, right_.base, right_.array_base, true)} {}

  void state(Document& statement) const override {
    statement.add(packing_stated(core::Shape::band, 1, "n", right_.order, right_.base, right_.array_base)
                      .then(tr("B[k] 中存放的是 {}。先用 k 表示 i，再用 k 和 i 表示 j。",
                               "B[k] holds {}. Express i in terms of k, and then j in terms of k and i.",
                               element("i", "j"))));
  }

  [[nodiscard]] std::vector<Answer> answers() const override {
    return {formula(right_, 0), formula(right_, 1)};
  }
  [[nodiscard]] Phrase part_name(Int part) const override {
    return part == 0 ? Phrase{"i", "i"} : Phrase{"j", "j"};
  }

  void explain(Document& solution) const override {
    const bool rows = right_.order == core::Order::row;
    solution.say(
        "B[k] 前面有 {before} 个元素。给第一{line}补上一个，每{line}就都是 3 个，"
        "于是它前面有 {whole} 个完整的{line}：{letter} = {index}。",
        "B[k] has {before} elements before it. With one added to the first {line}, each {line} has 3, "
        "so {whole} whole {line}s come before it: {letter} = {index}.",
        arg("before", math(plus("k", -right_.array_base))), arg("line", line_phrase(right_.order)),
        arg("whole", math(right_.whole_lines())), arg("letter", rows ? 'i' : 'j'),
        arg("index", math(right_.line())));
    if (rows) {
      solution.say("由下标公式 k = {} 解出 j = {}。", "The index formula is k = {}, which gives j = {}.",
                   math(right_.forward()), math(right_.formula(1)));
    } else {
      solution.say("把它代入下标公式 k = {}，得 i = {}；由同一公式又得 j = {}。",
                   "Put that into the index formula, k = {}, to get i = {}. The same formula gives j = {}.",
                   math(right_.forward()), math(right_.formula(0)), math(right_.formula(1)));
    }
    solution.say("用 n = {} 检验，各元素在 B 中的下标：",
                 "Check with n = {}. Each element's index in B:", example_order);
    solution.add(example());
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {
        tr("第一{0}只有 2 个元素。给它补上一个，每{0}就都是 3 个，用除法即可求出{0}下标。",
           "The first {0} has only 2 elements. Add one to it and each has 3, so a division finds the {0}.",
           line_phrase(right_.order)),
        {"再写出用 i、j 表示 k 的公式，解出另一个下标。",
         "Then write k in terms of i and j, and solve that for the other index."}};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    const auto [order, base, array_base, missing, up] = right_;
    std::vector<Mistake> all;
    for (const Int part : {0, 1}) {
      all.push_back({&other_array_base, formula({order, base, 1 - array_base}, part), main_mistake, part});
      all.push_back({other_base(base), formula({order, 1 - base, array_base}, part), main_mistake, part});
      all.push_back(
          {&other_order, formula({core::opposite(order), base, array_base}, part), main_mistake, part});
      all.push_back({&band_padded, formula({order, base, array_base, 0}, part), false, part});
    }
    all.push_back({&not_rounded, formula({order, base, array_base, missing, !up}, 0)});
    return all;
  }

  [[nodiscard]] std::optional<Motion> motion(Int /*part*/) const override { return example(); }

 private:
  static constexpr Int example_order = 5;

  [[nodiscard]] Formula formula(const Inversion& inversion, Int part) const {
    return Formula::of(inversion.formula(part), regions_.at(part));
  }
  [[nodiscard]] PackedFigure example() const {
    return {
        {core::Shape::band, right_.order, example_order, 1}, right_.base, right_.array_base, std::nullopt};
  }

  Inversion right_;
  std::array<Region::Shared, 2> regions_;
};

void draw_inverse_formula(Draw& draw) {
  draw.word("order", draw.by_level("row", "row", "column"));
  draw.base();
  draw.number("array-base", draw.by_level<Int>(1, 0, draw.random.between(0, 1)));
}

}  // namespace

Kind packed_inverse_formula() {
  return {
      .name = "packed-inverse-formula",
      .title = {"三对角矩阵由 k 求 i、j 的公式", "the row and column of a tridiagonal matrix, from k"},
      .levels = {"易：行优先，B 从 1 开始；中：行优先，B 从 0 开始；难：列优先",
                 "easy: row-major, with B from 1; medium: row-major, with B from 0; hard: column-major"},
      .parameters = {order_parameter(Role::skill), base_parameter(), array_base_parameter},
      .draw = draw_inverse_formula,
      .make = make_exercise<PackedInverseFormula>,
      .has_choice_form = false,
  };
}

}  // namespace dsdrill::kinds
