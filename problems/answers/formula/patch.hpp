#pragma once

#include <limits>
#include <vector>

#include "problems/answers/formula/point.hpp"
#include "problems/answers/formula/polynomial.hpp"

namespace dsdrill {

/// A set of points. Each unknown runs through the whole numbers from 0 to its top, whatever the others
/// are, and the variables follow from the unknowns: the lower triangle is j = x, i = x + y, n = x + y + z
/// + 1.
struct Patch {
  static constexpr Int endless = std::numeric_limits<Int>::max();

  struct Variable {
    char32_t letter;
    Polynomial value;
  };

  std::vector<Variable> variables{};
  Unknowns tops{};

  /// Takes an unknown into use.
  Polynomial unknown(Int top = endless);
  [[nodiscard]] Point at(const Unknowns& values) const;
  /// The part in which an unknown is `value`, a polynomial in which that unknown now runs up to `top`.
  [[nodiscard]] Patch part(Int unknown, const Polynomial& value, Int top) const;
  /// The points whose unknowns add up to `level`.
  [[nodiscard]] std::vector<Point> layer(Int level) const;
};

}  // namespace dsdrill
