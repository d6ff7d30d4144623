#pragma once

#include <memory>
#include <string>
#include <vector>

#include "problems/answers/formula/patch.hpp"
#include "problems/answers/formula/tokens.hpp"
#include "problems/core/arrays.hpp"

namespace dsdrill {

/// The variables that a formula may use, and the values of them for which it must hold.
struct Region {
  using Shared = std::shared_ptr<const Region>;
  enum class Cells { rectangle, square, lower, upper, below_diagonal, above_diagonal, tridiagonal, diagonal };

  /// Those cells (i, j) of every matrix of order n, or of m rows and n columns.
  static Shared matrix(Cells cells, Int base);
  /// Each of these lower-case letters, `most_unknowns` at most, is any whole number from `least` on.
  static Shared numbers(Typed letters, Int least = 1, StartName start = {});
  /// The index k of a packed tridiagonal matrix, and `with_row` the row i of the cell that is there.
  static Shared tridiagonal_slots(core::Order order, Int base, Int array_base, bool with_row);
  /// A start address, if it has a name; and the cell (i, j) of an array, if two bounds are given.
  static Shared addresses(StartName start, const std::vector<core::Bounds>& bounds = {});

  std::u32string letters{};
  StartName start{};
  std::vector<Patch> patches{};
  /// One in each patch, with nothing special about it.
  std::vector<Point> probes{};
  /// The first two patches are the two sides of a diagonal, and the answer has a case for each.
  bool two_cases = false;

  /// Points of every patch, small and large, the same at each call.
  [[nodiscard]] std::vector<Point> spread(Int for_each_patch) const;
};

}  // namespace dsdrill
