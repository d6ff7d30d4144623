#pragma once

#include <optional>
#include <vector>

#include "problems/core/checked.hpp"

/// Addresses in an n-dimensional array.
namespace dsdrill::core {

/// Row-major order runs the last index fastest, column-major the first.
enum class Order { row, column };

constexpr Order opposite(Order order) { return order == Order::row ? Order::column : Order::row; }

/// The indices of one dimension, both ends included.
struct Bounds {
  Int low;
  Int high;
  [[nodiscard]] Int extent() const { return add(subtract(high, low), 1); }
};

struct Cell {
  Int i;
  Int j;
  [[nodiscard]] Cell mirrored() const { return {j, i}; }
  bool operator==(const Cell&) const = default;
};

/// A cell as (line, place in the line), and back. A line is a row or a column: what the order keeps together.
inline Cell along_lines(Order order, Cell cell) { return order == Order::row ? cell : cell.mirrored(); }

/// For each dimension, how many elements one step of its index passes over.
std::vector<Int> strides(const std::vector<Bounds>& bounds, Order order);

/// How many elements lie before `index`. Throws std::out_of_range for an index outside the bounds.
Int elements_before(const std::vector<Bounds>& bounds, Order order, const std::vector<Int>& index);

Int address(const std::vector<Bounds>& bounds, Order order, const std::vector<Int>& index, Int start,
            Int size);

/// How many elements the array has.
Int element_count(const std::vector<Bounds>& bounds);

/// The index of the element that has `count` before it. Throws std::out_of_range if there is none.
std::vector<Int> index_after(const std::vector<Bounds>& bounds, Order order, Int count);

struct Located {
  Cell cell;
  Int address;
};

/// The length of a row (of a column, in column-major order) that two known addresses imply, if they
/// imply a positive whole one.
std::optional<Int> infer_line_length(Order order, Int size, Located first, Located second);

/// The address of `cell`, given one known address and that length.
Int address_from(Order order, Int size, Int line_length, Located known, Cell cell);

}  // namespace dsdrill::core
