#pragma once

#include "problems/answers/shape.hpp"

namespace dsdrill {

struct Triplets {
  std::vector<core::Triplet> entries;

  static constexpr Tidying tidying = Tidying::full;
  [[nodiscard]] Triplets read(Typed typed) const;
  [[nodiscard]] bool same(const Triplets& given) const;
  [[nodiscard]] Difference differ(const Triplets& given) const;
  [[nodiscard]] std::string spell() const;
  [[nodiscard]] Text form() const;
  [[nodiscard]] Layout layout() const { return Layout::tuples; }
  [[nodiscard]] Cells grid() const;
  [[nodiscard]] Comparable comparable() const;
  [[nodiscard]] Triplets near_miss(Int grain, Random& random) const;
  [[nodiscard]] double slip_chance(const Triplets& given, Int wrong_cells) const;
};
static_assert(Shape<Triplets>);

}  // namespace dsdrill
