#pragma once

#include "problems/answers/shape.hpp"

namespace dsdrill {

/// i and j.
struct Pair {
  Int i;
  Int j;
  bool either_order = false;

  static constexpr Tidying tidying = Tidying::full;
  [[nodiscard]] Pair read(Typed typed) const;
  [[nodiscard]] bool same(const Pair& given) const;
  [[nodiscard]] Difference differ(const Pair& given) const;
  [[nodiscard]] std::string spell() const;
  [[nodiscard]] Text form() const;
  [[nodiscard]] Layout layout() const { return Layout::named; }
  [[nodiscard]] Cells grid() const;
  [[nodiscard]] Comparable comparable() const;
  [[nodiscard]] Pair near_miss(Int grain, Random& random) const;
  [[nodiscard]] double slip_chance(const Pair& given, Int wrong_cells) const;
};
static_assert(Shape<Pair>);

}  // namespace dsdrill
