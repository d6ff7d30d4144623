#include "problems/core/packed.hpp"

#include <algorithm>

namespace dsdrill::core {

PackedLayout::PackedLayout(Shape shape, Order order, Int n, Int width) : shape_(shape), order_(order), n_(n) {
  if (n < 1 || width < 0) throw std::invalid_argument("no such matrix");
  if (shape == Shape::band) {
    before_ = after_ = std::min(width, n - 1);
  } else if (lines_grow(shape, order)) {
    before_ = n - 1;
  } else {
    after_ = n - 1;
  }
}

Bounds PackedLayout::span(Int line) const {
  return {std::max<Int>(0, line - before_), std::min(n_ - 1, add(line, after_))};
}

Int PackedLayout::cells_before(Int line) const {
  // Full-width lines, less the two triangles that stick out of the matrix.
  const Int full = multiply(line, add(add(before_, after_), 1));
  const Int cut_at_start = triangular_number(before_) - triangular_number(std::max<Int>(0, before_ - line));
  const Int cut_at_end = triangular_number(std::max<Int>(0, line - n_ + after_));
  return full - cut_at_start - cut_at_end;
}

bool PackedLayout::stores(Cell cell) const {
  const auto [line, place] = along_lines(cell);
  return line >= 0 && line < n_ && span(line).low <= place && place <= span(line).high;
}

std::optional<Int> PackedLayout::slot(Cell cell) const {
  if (cell.i < 0 || cell.j < 0 || cell.i >= n_ || cell.j >= n_)
    throw std::out_of_range("cell outside the matrix");
  if (!stores(cell)) {
    if (triangular()) return stored_cells();
    if (!symmetric()) return std::nullopt;
    cell = cell.mirrored();
  }
  const auto [line, place] = along_lines(cell);
  return cells_before(line) + place - span(line).low;
}

std::optional<Cell> PackedLayout::cell(Int slot) const {
  if (slot < 0 || slot >= stored_cells()) return std::nullopt;
  // The last line that starts at or before the slot.
  Int line = 0;
  Int too_far = n_;
  while (too_far - line > 1) {
    const Int middle = line + (too_far - line) / 2;
    if (cells_before(middle) <= slot) {
      line = middle;
    } else {
      too_far = middle;
    }
  }
  return along_lines({line, span(line).low + slot - cells_before(line)});
}

}  // namespace dsdrill::core
