#include <algorithm>

#include "problems/answers/shapes/number.hpp"
#include "problems/kinds/packed/packing.hpp"

namespace dsdrill::kinds {
namespace {

using core::Cell;

constexpr Method band_padded{
    "band-padded",
    {"把开头较短的行（列）也按整行（列）算了", "counted the short first rows or columns as full"},
    {"带的两端不留空位，那里的元素较少。", "There is no padding, so the band's ends hold fewer elements."}};

class PackedIndex : public Exercise {
 public:
  explicit PackedIndex(const Params& params)
      : packing_(params), cell_{params.number("i") - packing_.base, params.number("j") - packing_.base} {
    if (!inside(cell_)) {
      throw ParameterError(cell_.i < 0 || cell_.i >= layout().n() ? "i" : "j",
                           tr("i 和 j 应在 {} 到 {} 之间。请修改它们，或 n、base。",
                              "i and j must be from {} to {}. Change them, or n or base.", packing_.base,
                              layout().n() - 1 + packing_.base));
    }
    const auto slot = layout().slot(cell_);
    if (!slot)
      throw ParameterError(
          "j", tr("带外的元素不存储，没有下标：|i-j| 不能超过 {}。",
                  "A cell outside the band has no slot: |i-j| must be at most {}.", packing_.width));
    slot_ = *slot;
  }

  void state(Document& statement) const override {
    statement.add(packing_.stated().then(
        tr("{} 的值存放在 B[k] 中，求 k。", "The value of {} is in B[k]. Find k.", packing_.name(cell_))));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {index(slot_)}; }

  void explain(Document& solution) const override {
    if (is_constant()) {
      solution.say("{0} 不在所存的三角中，它是常数。三角共有 {1} × {2} / 2 = {3} 个元素，常数紧随其后。",
                   "{0} is outside the kept triangle, so it is the constant, "
                   "which follows the triangle's {1} × {2} / 2 = {3} elements.",
                   packing_.name(cell_), layout().n(), layout().n() + 1, slot_);
      solution.say("k = {} + {}（B 的起始下标）= {}。", "k = {} + {} (B's first index) = {}.", slot_,
                   packing_.array_base, slot_ + packing_.array_base);
    } else {
      if (kept() != cell_) solution.add(mirroring());
      const auto [line, place] = layout().along_lines(kept());
      const Int first = layout().span(line).low;
      const Phrase lines = line_phrase(layout().order());
      solution.add(packing_.line_lengths().then(tr("{0} 前面有 {1} 个完整的{2}，共 {3} 个元素。",
                                                   "Before {0} come {4}, holding {3}.", packing_.name(kept()),
                                                   line, lines, packing_.sum_before(line),
                                                   counted(line, "whole " + std::string(lines.en)))));
      solution.say("本{0}从 {1} 存起，{2} 前面还有 {3} 个。",
                   "Its own {0} starts at {1}, so {2} has {3} more before it.", lines,
                   packing_.name(layout().along_lines({line, first})), packing_.name(kept()), place - first);
      solution.say("k = {} + {} + {}（B 的起始下标）= {}。", "k = {} + {} + {} (B's first index) = {}.",
                   layout().cells_before(line), place - first, packing_.array_base,
                   slot_ + packing_.array_base);
    }
    packing_.picture(solution, cell_);
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    std::vector<Text> steps{
        tr("先看它是否在所存的部分中；再数前面完整的{0}有多少元素，本{0}中它前面又有几个。",
           "See whether it is in the part that is kept. "
           "Then count the elements of the whole {0}s before it, and those before it in its own.",
           line_phrase(layout().order()))};
    if (kept() != cell_) steps.push_back(mirroring());
    steps.push_back(packing_.line_lengths());
    return steps;
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    std::vector<Mistake> all{{&other_array_base, Number{slot_ + 1 - packing_.array_base}, main_mistake}};
    if (!layout().stores(cell_))
      all.push_back(
          {layout().symmetric() ? &not_mirrored : &mirrored_constant,
           layout().symmetric() ? by_formula(layout(), cell_) : by_formula(layout(), cell_.mirrored()),
           main_mistake});
    if (is_constant()) return all;

    const auto [line, place] = layout().along_lines(kept());
    const Int shift = packing_.base == 1 ? 1 : -1;
    all.push_back({&other_order, by_formula(packing_.in_other_order(), kept()), main_mistake});
    if (const Cell shifted{kept().i + shift, kept().j + shift}; shifted.i >= 0 && shifted.j >= 0)
      all.push_back({other_base(packing_.base), by_formula(layout(), shifted), main_mistake});
    all.push_back({&one_line_too_many, index(slot_ + layout().span(line).extent())});
    all.push_back({&not_packed, index(line * layout().n() + place)});
    if (layout().shape() == core::Shape::band) {
      all.push_back({&band_padded, index(line * (2 * packing_.width + 1) + place - line + packing_.width)});
    } else {
      const core::PackedLayout other(other_triangle(layout().shape()), layout().order(), layout().n());
      all.push_back(
          {&used_other_triangle, by_formula(other, layout().symmetric() ? kept().mirrored() : kept())});
    }
    return all;
  }

  [[nodiscard]] std::optional<Motion> motion(Int /*part*/) const override { return packing_.motion(cell_); }

  [[nodiscard]] bool worth_asking() const override { return layout().along_lines(kept()).i >= 2; }

 private:
  [[nodiscard]] const core::PackedLayout& layout() const { return packing_.layout; }
  [[nodiscard]] bool inside(Cell cell) const {
    return std::min(cell.i, cell.j) >= 0 && std::max(cell.i, cell.j) < layout().n();
  }
  [[nodiscard]] bool is_constant() const { return layout().triangular() && !layout().stores(cell_); }
  [[nodiscard]] Cell kept() const {
    return layout().symmetric() && !layout().stores(cell_) ? cell_.mirrored() : cell_;
  }

  [[nodiscard]] Number index(Int slot) const { return {slot + packing_.array_base}; }

  /// What a layout's formula gives, whether or not the cell is one that it holds for.
  [[nodiscard]] Number by_formula(const core::PackedLayout& used, Cell cell) const {
    const auto [line, place] = used.along_lines(cell);
    const Int start =
        used.shape() != core::Shape::band && used.span(0).extent() == 1 ? 0 : used.span(line).low;
    return index(used.cells_before(line) + place - start);
  }

  [[nodiscard]] Text mirroring() const {
    return tr("{} 不在所存的三角中；由对称性，它与 {} 共用一个单元。",
              "{} is outside the kept triangle; by symmetry it shares the slot of {}.", packing_.name(cell_),
              packing_.name(kept()));
  }

  Packing packing_;
  Cell cell_;
  Int slot_ = 0;
};

void draw_index(Draw& draw) {
  const Int base = draw.base();
  const auto pinned = [&](std::string_view name) { return parse_int(draw.params.text(name)); };
  draw_packing(draw, std::max(pinned("i").value_or(0), pinned("j").value_or(0)) + 1 - base);
  const Packing packing(draw.params);
  const core::PackedLayout& layout = packing.layout;
  const bool mirrored = layout.symmetric() && draw.by_level(false, draw.random.one_in(2), true);

  // A pinned index names a line, of the matrix or of its transpose; the other index runs along that line.
  const bool by_column = pinned("j") && !pinned("i");
  const core::PackedLayout lines(layout.shape(),
                                 by_column != mirrored ? core::Order::column : core::Order::row, layout.n(),
                                 packing.width);
  const Int line = draw.number(by_column ? "j" : "i", draw.random.between(0, layout.n() - 1) + base) - base;
  const core::Bounds span = lines.span(std::clamp<Int>(line, 0, layout.n() - 1));
  draw.number(by_column ? "i" : "j", draw.random.between(span.low, span.high) + base);
}

}  // namespace

Kind packed_index() {
  return {
      .name = "packed-index",
      .title = {"压缩存储中的下标", "a cell's slot in a packed matrix"},
      .levels = {"易：5–8 阶，各行（列）渐长；中：8–12 阶或三对角，可能要取对称位置；"
                 "难：13–30 阶，各行（列）渐短或带状，总要取对称位置",
                 "easy: order 5-8 with growing lines; "
                 "medium: 8-12 or tridiagonal, and the cell may be mirrored; "
                 "hard: 13-30 with shrinking lines or a band, and mirrored if symmetric"},
      .parameters = {shape_parameter(), stored_parameter(), width_parameter, order_parameter(Role::skill),
                     n_parameter, base_parameter(Role::skill), array_base_parameter,
                     number_parameter("i", {"行下标", "the row"}, 0, largest_order),
                     number_parameter("j", {"列下标", "the column"}, 0, largest_order)},
      .draw = draw_index,
      .make = make_exercise<PackedIndex>,
  };
}

}  // namespace dsdrill::kinds
