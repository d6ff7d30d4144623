#include <cmath>

#include "problems/answers/shapes/pair.hpp"
#include "problems/kinds/packed/packing.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method swapped{
    "row-and-column-swapped",
    {"把行和列写反了", "swapped the row and the column"},
    {"i 是行，j 是列；这个矩阵不对称。", "i is the row and j the column, and this matrix is not symmetric."}};

class PackedInverse : public Exercise {
 public:
  explicit PackedInverse(const Params& params)
      : packing_(params), slot_(params.number("k") - packing_.array_base) {
    const auto cell = packing_.layout.cell(slot_);
    if (!cell) {
      throw ParameterError(
          "k", tr("只有 {} 到 {} 的 k 对应确定的元素。请修改 k 或 n。",
                  "Only a k from {} to {} belongs to one cell. Change k or n.", packing_.array_base,
                  packing_.layout.stored_cells() - 1 + packing_.array_base));
    }
    cell_ = *cell;
  }

  void state(Document& statement) const override {
    statement.add(packing_.stated().then(tr(
        "B[{}] 中存放的是 {}，求行下标 i 和列下标 j{}。",
        "B[{}] holds {}. Find the row i and the column j{}.", slot_ + packing_.array_base, element("i", "j"),
        packing_.layout.symmetric()
            ? Phrase{"（对称的两个位置写哪个都可以）", " (either of the two mirror cells will do)"}
            : Phrase{})));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {pair(cell_, packing_.base)}; }

  void explain(Document& solution) const override {
    const core::PackedLayout& layout = packing_.layout;
    const auto [line, place] = layout.along_lines(cell_);
    const Phrase lines = line_phrase(layout.order());
    const core::Cell first = layout.along_lines({line, layout.span(line).low});
    solution.add(hints()[1]);
    solution.say(
        "前 {0} {1}共 {2} 个；再加一{1}是 {3} 个，超过了 {4}。所以它在下标为 {5} 的{1}。",
        "The first {0} {1}s hold {2}; one more would make {3}, which is past {4}. So it is in {1} {5}.", line,
        lines, packing_.sum_before(line), layout.cells_before(line + 1), slot_, line + packing_.base);
    solution.say("这一{0}从 {1} 存起，再往后数 {2} - {3} = {4} 个，是 {5}。",
                 "That {0} starts at {1}, and {2} - {3} = {4} further on is {5}.", lines,
                 packing_.name(first), slot_, layout.cells_before(line), place - layout.span(line).low,
                 packing_.name(cell_));
    packing_.picture(solution, cell_);
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {tr("先求它前面有几个元素，再从中逐{0}减去每{0}的元素个数，直到不够减。",
               "Find how many elements come before it, then take away whole {0}s while you can.",
               line_phrase(packing_.layout.order())),
            tr("B[{}] 前面有 {} 个元素。", "The number of elements before B[{}] is {}.",
               slot_ + packing_.array_base, slot_)
                .then(packing_.line_lengths())};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    std::vector<Mistake> all{{other_base(packing_.base), pair(cell_, 1 - packing_.base), main_mistake},
                             {&swapped, pair(cell_.mirrored(), packing_.base)}};
    const auto add = [&](const Method& method, std::optional<core::Cell> cell, bool main) {
      if (cell) all.push_back({&method, pair(*cell, packing_.base), main});
    };
    add(other_array_base, packing_.layout.cell(slot_ + (packing_.array_base == 1 ? 1 : -1)), main_mistake);
    add(other_order, packing_.in_other_order().cell(slot_), main_mistake);
    add(not_packed, packing_.layout.along_lines({slot_ / packing_.layout.n(), slot_ % packing_.layout.n()}),
        false);
    return all;
  }

  [[nodiscard]] std::optional<Motion> motion(Int /*part*/) const override { return packing_.motion(cell_); }

  [[nodiscard]] bool worth_asking() const override { return packing_.layout.along_lines(cell_).i >= 2; }

 private:
  [[nodiscard]] Pair pair(core::Cell cell, Int base) const {
    return {cell.i + base, cell.j + base, packing_.layout.symmetric()};
  }

  Packing packing_;
  Int slot_;
  core::Cell cell_{};
};

void draw_inverse(Draw& draw) {
  // Large enough to hold a pinned k.
  const Int k = parse_int(draw.params.text("k")).value_or(0);
  const bool narrow =
      draw.pinned("width") || draw.params.is("shape", "tridiagonal") || draw.params.is("shape", "band");
  draw_packing(draw, narrow ? k / 3 + 2 : static_cast<Int>(std::sqrt(2.0 * static_cast<double>(k))) + 2);
  const Packing packing(draw.params);
  draw.number("k", draw.random.between(0, packing.layout.stored_cells() - 1) + packing.array_base);
}

}  // namespace

Kind packed_inverse() {
  return {
      .name = "packed-inverse",
      .title = {"由下标 k 求行和列", "the cell in a given slot"},
      .levels = {"易：5–8 阶，各行（列）渐长；中：8–12 阶或三对角；难：13–30 阶，各行（列）渐短或带状",
                 "easy: order 5-8 with growing lines; medium: 8-12 or tridiagonal; "
                 "hard: 13-30 with shrinking lines or a band"},
      .parameters = {shape_parameter(), stored_parameter(), width_parameter, order_parameter(Role::skill),
                     n_parameter, base_parameter(), array_base_parameter,
                     number_parameter("k", {"B 中的下标", "the index in B"}, 0,
                                      largest_order * largest_order)},
      .draw = draw_inverse,
      .make = make_exercise<PackedInverse>,
  };
}

}  // namespace dsdrill::kinds
