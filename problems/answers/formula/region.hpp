#pragma once

#include <vector>

#include "common/text/numbers.hpp"

namespace dsdrill {

/// A cell (i, j) of an m by n matrix.
struct Point {
  Int m;
  Int n;
  Int i;
  Int j;
};

/// The cells for which a formula must hold.
struct Region {
  enum class Cells { rectangle, square, lower, upper, below_diagonal, above_diagonal, tridiagonal };
  Cells cells;
  Int base;
};

/// Every cell of a matrix up to this size, in both directions, is among the samples.
inline constexpr Int sampled_whole = 7;

/// The cells on which formulas are compared, counted from 0, the smallest matrices first.
const std::vector<Point>& sample_points(Region::Cells cells);

}  // namespace dsdrill
