#include "problems/kinds/packed/packed_cell.hpp"

#include <algorithm>

namespace dsdrill::kinds {

PackedCell::PackedCell(const Params& params, Int array_base)
    : packing_(params, array_base),
      cell_{params.number("i") - packing_.base, params.number("j") - packing_.base} {
  if (!packing_.has(cell_)) {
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
  if (params.has("region") && params.is("region", "stored") != layout().stores(cell_)) {
    throw ParameterError("region",
                         tr("region={} 与 i、j 所在的部分矛盾。请删去它。",
                            "region={} contradicts where i and j lie. Remove it.", params.text("region")));
  }
  slot_ = *slot;
}

std::vector<Text> PackedCell::hints() const {
  std::vector<Text> steps{
      tr("先看它是否在所存的部分中；再数前面完整的{0}有多少元素，本{0}中它前面又有几个。",
         "See whether it is in the part that is kept. "
         "Then count the elements of the whole {0}s before it, and those before it in its own.",
         line_phrase(layout().order()))};
  if (kept() != cell_) steps.push_back(mirroring());
  steps.push_back(packing_.line_lengths());
  return steps;
}

std::optional<Terms> PackedCell::counting_terms(TermSlips slips, Amount start, Int size) const {
  auto before = scheme().before(slips, cell_.i + packing_.base, cell_.j + packing_.base, layout().n(),
                                !layout().stores(cell_));
  if (!before) return std::nullopt;
  return Terms::after(slips, std::move(before->lines), std::move(before->place), std::move(start), size);
}

TermNames PackedCell::named(TermNames names) const {
  if (is_constant()) names.lines = names.place = Text();
  return names;
}

void PackedCell::explain_count(Document& solution) const {
  if (is_constant()) {
    solution.say(
        "{cell} 不在所存的三角中，它是常数。三角共有 {n} × {next} / 2 = {count} 个元素，常数紧随其后。",
        "{cell} is outside the kept triangle, so it is the constant, "
        "which follows the triangle's {n} × {next} / 2 = {count} elements.",
        arg("cell", packing_.name(cell_)), arg("n", layout().n()), arg("next", layout().n() + 1),
        arg("count", slot_));
    return;
  }
  if (kept() != cell_) solution.add(mirroring());
  const auto [line, place] = layout().along_lines(kept());
  const Int first = layout().span(line).low;
  const Phrase lines = line_phrase(layout().order());
  const std::string name = packing_.name(kept());
  solution.add(packing_.line_lengths().then(
      line == 0 ? tr("{} 就在第一{}。", "{} is in the very first {}.", name, lines)
                : tr("{cell} 前面有 {count} 个完整的{line}，共 {sum} 个元素。",
                     "{cell} comes after {whole}, holding {sum}.", arg("cell", name), arg("count", line),
                     arg("line", lines), arg("sum", packing_.sum_before(line)),
                     arg("whole", counted(line, "whole " + std::string(lines.en))))));
  solution.add(place == first
                   ? tr("它是本{}所存的第一个元素。", "It is the first element kept of its own {}.", lines)
                   : tr("本{line}从 {first} 存起，{cell} 前面还有 {more} 个。",
                        "Its own {line} starts at {first}, so {cell} has {more} more before it.",
                        arg("line", lines), arg("first", packing_.name(layout().along_lines({line, first}))),
                        arg("cell", name), arg("more", place - first)));
}

Text PackedCell::held_in(Int slot) const {
  const std::optional<core::Cell> held = layout().cell(slot);
  return held ? Text(packing_.name(*held)) : Text("常数", "the constant");
}

Text PackedCell::mirroring() const {
  return tr("{} 不在所存的三角中；由对称性，它与 {} 共用一个单元。",
            "{} is outside the kept triangle; by symmetry it shares the slot of {}.", packing_.name(cell_),
            packing_.name(kept()));
}

void draw_cell(Draw& draw) {
  const Int base = draw.base();
  const std::optional<Int> i = parse_int(draw.params.text("i"));
  const std::optional<Int> j = parse_int(draw.params.text("j"));
  if (draw.params.is("region", "other")) draw.word("shape", "symmetric");
  draw_packing(draw, std::max(i.value_or(0), j.value_or(0)) + 1 - base);
  const Packing packing(draw.params, 0);
  const core::PackedLayout& layout = packing.layout;
  const bool mirrored = draw.pinned("region")
                            ? draw.params.is("region", "other")
                            : layout.symmetric() && draw.by_level(false, draw.random.one_in(2), true);

  core::Cell cell = draw_kept_cell(draw.random, layout, mirrored);
  if (mirrored) cell = cell.mirrored();
  if (i || j) {
    // A pinned index names a line, of the matrix or of its transpose; the other index runs along that line.
    const core::PackedLayout lines(layout.shape(), !i != mirrored ? core::Order::column : core::Order::row,
                                   layout.n(), packing.width);
    const core::Bounds span = lines.span(std::clamp<Int>((i ? *i : j.value_or(0)) - base, 0, layout.n() - 1));
    cell.i = cell.j = draw.random.between(span.low, span.high);
  }
  cell.i = draw.number("i", cell.i + base) - base;
  cell.j = draw.number("j", cell.j + base) - base;
  draw.text("region", layout.stores(cell) ? "stored" : "other");
}

}  // namespace dsdrill::kinds
