#include <cmath>

#include "problems/answers/shapes/pair.hpp"
#include "problems/kinds/packed/packing.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method swapped{
    "row-and-column-swapped",
    {"把行和列写反了", "swapped the row and the column"},
    {"i 是行，j 是列；这个矩阵不对称。", "i is the row and j the column, and this matrix is not symmetric."}};

constexpr Method place_from_first{
    "place-from-edge",
    {"把余下的个数从矩阵的边上数起了", "counted what was left over from the edge of the matrix"},
    {"要从本行（列）第一个所存的元素数起。",
     "Count from the first element that is kept of that row or column."}};
constexpr Method line_before{
    "last-full-line",
    {"答成了最后一个完整的行（列）", "named the last full row or column"},
    {"元素在这些完整的行（列）之后的那一行（列）。", "The element is in the one after the full ones."}};

class PackedInverse : public Exercise {
 public:
  explicit PackedInverse(const Params& params)
      : packing_(params, params.number("array-base")), slot_(params.number("k") - packing_.array_base) {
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
    const bool symmetric = packing_.layout.symmetric();
    const Int k = slot_ + packing_.array_base;
    statement.add(packing_.stated().then(statement.asking(
        tr("B[{}] 中存放的是 {}，求行下标 i 和列下标 j{}。",
           "B[{}] holds {}. Find the row i and the column j{}.", k, element("i", "j"),
           symmetric ? Phrase{"（对称的两个位置写哪个都可以）", " (either of the two mirror cells will do)"}
                     : Phrase{}),
        tr("B[{}] 中存放的是 {} 的值，行下标 i 和列下标 j {}（　）。",
           "B[{}] holds the value of {}. The row i and the column j {} ( ).", k, element("i", "j"),
           symmetric ? Phrase{"可以是", "may be"} : Phrase{"是", "are"}))));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {pair(cell_, packing_.base)}; }

  void explain(Document& solution) const override {
    const core::PackedLayout& layout = packing_.layout;
    const Int line = layout.along_lines(cell_).i;
    const Phrase lines = line_phrase(layout.order());
    const core::Cell first = layout.along_lines({line, layout.span(line).low});
    solution.add(hints()[1]);
    const Int passed = layout.cells_before(line);
    solution.add(
        line == 0
            ? tr("所以它就在第一{}。", "So it is in the very first {}.", lines)
            : tr("前 {count} {line}共 {sum} 个；再加一{line}是 {more} 个，超过了 {slot}。"
                 "所以它在下标为 {index} 的{line}。",
                 "Up to the end of {whole} there are {sum}; one more would make {more}, which is past {slot}. "
                 "So it is in {line} {index}.",
                 arg("count", line), arg("line", lines), arg("whole", counted(line, lines.en)),
                 arg("sum", packing_.sum_before(line)), arg("more", layout.cells_before(line + 1)),
                 arg("slot", slot_), arg("index", line + packing_.base)));
    solution.add(
        passed == slot_
            ? tr("它正好是这一{}所存的第一个元素 {}。", "It is the first element kept of that {}, {}.", lines,
                 packing_.name(cell_))
            : tr("这一{line}从 {first} 存起，再往后数 {steps} 个，是 {cell}。",
                 "That {line} starts at {first}, and {steps} further on is {cell}.", arg("line", lines),
                 arg("first", packing_.name(first)),
                 arg("steps", line == 0 ? std::to_string(slot_)
                                        : fmt::format("{} - {} = {}", slot_, passed, slot_ - passed)),
                 arg("cell", packing_.name(cell_))));
    packing_.picture(solution, cell_, slots_caption);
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
    const auto [line, place] = packing_.layout.along_lines(cell_);
    const Int along = place - packing_.layout.span(line).low;
    if (along != place) add(place_from_first, packing_.layout.along_lines({line, along}), false);
    add(line_before, packing_.layout.along_lines({line - 1, place}), false);
    return all;
  }

  [[nodiscard]] bool possible(const Answer& option) const override {
    const core::Cell cell = cell_in(option);
    return packing_.has(cell) && (packing_.layout.symmetric() || packing_.layout.stores(cell));
  }

  [[nodiscard]] Text remark(Int /*part*/, const Answer& given) const override {
    const core::Cell cell = cell_in(given);
    if (!packing_.has(cell))
      return tr("A 的行、列下标只有 {} 到 {}。", "Rows and columns run from {} to {} only.", packing_.base,
                packing_.layout.n() - 1 + packing_.base);
    if (!possible(given))
      return tr("{} 不在所存的部分中。", "{} is not in the part that is kept.", packing_.name(cell));
    return tr("{} 的值存放在 B[{}] 中。", "The value of {} is in B[{}].", packing_.name(cell),
              packing_.layout.slot(cell).value() + packing_.array_base);
  }

  [[nodiscard]] std::optional<Motion> motion(Int /*part*/) const override { return packing_.figure(cell_); }
  [[nodiscard]] Int work() const override { return packing_.work(cell_); }
  [[nodiscard]] bool worth_asking() const override { return packing_.layout.along_lines(cell_).i >= 2; }

 private:
  [[nodiscard]] core::Cell cell_in(const Answer& answer) const {
    const auto from_0 = [&](Int index) { return std::max<Int>(index, -1) - packing_.base; };
    return {from_0(answer.as<Pair>().i), from_0(answer.as<Pair>().j)};
  }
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
  const Packing packing(draw.params, draw.base("array-base"));
  draw.number("k", packing.layout.slot(draw_kept_cell(draw.random, packing.layout, false)).value() +
                       packing.array_base);
}

}  // namespace

Kind packed_inverse() {
  return {
      .name = "packed-inverse",
      .title = {"由下标 k 求行和列", "the cell in a given slot"},
      .levels = {"易：6–10 阶，各行（列）渐长；中：9–12 阶或三对角；难：13–30 阶，各行（列）渐短或带状",
                 "easy: order 6-10 with growing lines; medium: 9-12 or tridiagonal; "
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
