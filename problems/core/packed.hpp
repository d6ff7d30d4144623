#pragma once

#include <optional>

#include "problems/core/arrays.hpp"

/// Special matrices packed into one dimension. Cells and slots count from 0. A line is a row in
/// row-major order and a column in column-major order.
namespace dsdrill::core {

/// A tridiagonal matrix is a band of width 1.
enum class Shape { symmetric_lower, symmetric_upper, lower, upper, band };

constexpr bool is_symmetric(Shape shape) {
  return shape == Shape::symmetric_lower || shape == Shape::symmetric_upper;
}
constexpr bool is_triangular(Shape shape) { return shape == Shape::lower || shape == Shape::upper; }
constexpr bool keeps_lower(Shape shape) { return shape == Shape::lower || shape == Shape::symmetric_lower; }

/// Whether a triangle's lines have 1, 2, 3, ... cells, and not n, n - 1, n - 2, ...
constexpr bool lines_grow(Shape shape, Order order) { return keeps_lower(shape) == (order == Order::row); }

class PackedLayout {
 public:
  /// `width` is the number of diagonals on each side of a band. Throws std::invalid_argument unless
  /// n >= 1 and width >= 0.
  PackedLayout(Shape shape, Order order, Int n, Int width = 0);

  [[nodiscard]] Shape shape() const { return shape_; }
  [[nodiscard]] Order order() const { return order_; }
  [[nodiscard]] Int n() const { return n_; }
  [[nodiscard]] bool symmetric() const { return is_symmetric(shape_); }
  [[nodiscard]] bool triangular() const { return is_triangular(shape_); }

  /// The cells with a slot of their own.
  [[nodiscard]] Int stored_cells() const { return cells_before(n_); }
  /// Those, and a triangular matrix's one slot for its constant.
  [[nodiscard]] Int size() const { return add(stored_cells(), triangular() ? 1 : 0); }

  /// The stored part of a line.
  [[nodiscard]] Bounds span(Int line) const;
  /// The stored cells in lines 0 to line - 1, in O(1).
  [[nodiscard]] Int cells_before(Int line) const;
  [[nodiscard]] bool stores(Cell cell) const;

  /// A symmetric matrix's other half has its mirror's slot, a triangular one's has the last slot, and
  /// a cell outside a band has none. Throws std::out_of_range outside the matrix.
  [[nodiscard]] std::optional<Int> slot(Cell cell) const;

  /// The stored cell in a slot, in O(log n). None for the constant's slot or one outside the array.
  [[nodiscard]] std::optional<Cell> cell(Int slot) const;

  /// A cell as (line, place in the line), and back.
  [[nodiscard]] Cell along_lines(Cell cell) const { return core::along_lines(order_, cell); }

 private:
  Shape shape_;
  Order order_;
  Int n_;
  // Every shape is a band: each line reaches this far before and after the diagonal.
  Int before_ = 0;
  Int after_ = 0;
};

}  // namespace dsdrill::core
