#include "problems/core/arrays.hpp"

namespace dsdrill::core {
namespace {

/// From one cell to another: whole lines in i, places along a line in j.
Cell steps_between(Order order, Cell from, Cell to) {
  return along_lines(order, {subtract(to.i, from.i), subtract(to.j, from.j)});
}

}  // namespace

std::vector<Int> strides(const std::vector<Bounds>& bounds, Order order) {
  const Int dimensions = std::ssize(bounds);
  std::vector<Int> result(bounds.size());
  Int stride = 1;
  for (Int step = 0; step < dimensions; ++step) {
    const Int d = order == Order::row ? dimensions - 1 - step : step;
    result[d] = stride;
    stride = multiply(stride, bounds[d].extent());
  }
  return result;
}

Int elements_before(const std::vector<Bounds>& bounds, Order order, const std::vector<Int>& index) {
  if (index.size() != bounds.size()) throw std::out_of_range("one index is needed for each dimension");
  const std::vector<Int> stride = strides(bounds, order);
  Int count = 0;
  for (Int d = 0; d < std::ssize(bounds); ++d) {
    if (index[d] < bounds[d].low || index[d] > bounds[d].high)
      throw std::out_of_range("index outside its bounds");
    count = add(count, multiply(index[d] - bounds[d].low, stride[d]));
  }
  return count;
}

Int address(const std::vector<Bounds>& bounds, Order order, const std::vector<Int>& index, Int start,
            Int size) {
  return add(start, multiply(elements_before(bounds, order, index), size));
}

Int element_count(const std::vector<Bounds>& bounds) {
  Int count = 1;
  for (const Bounds& dimension : bounds) count = multiply(count, dimension.extent());
  return count;
}

std::vector<Int> index_after(const std::vector<Bounds>& bounds, Order order, Int count) {
  if (count < 0 || count >= element_count(bounds)) throw std::out_of_range("no such element");
  const std::vector<Int> stride = strides(bounds, order);
  std::vector<Int> index(bounds.size());
  for (Int d = 0; d < std::ssize(bounds); ++d)
    index[d] = bounds[d].low + count / stride[d] % bounds[d].extent();
  return index;
}

std::optional<Int> infer_line_length(Order order, Int size, Located first, Located second) {
  const auto [lines, places] = steps_between(order, first.cell, second.cell);
  const Int distance = subtract(second.address, first.address);
  if (size < 1 || lines == 0 || distance % size != 0) return std::nullopt;
  const Int in_lines = subtract(distance / size, places);
  if (in_lines % lines != 0 || in_lines / lines < 1) return std::nullopt;
  return in_lines / lines;
}

Int address_from(Order order, Int size, Int line_length, Located known, Cell cell) {
  const auto [lines, places] = steps_between(order, known.cell, cell);
  return add(known.address, multiply(add(multiply(lines, line_length), places), size));
}

}  // namespace dsdrill::core
