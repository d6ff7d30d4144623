#pragma once

#include "problems/answers/shape.hpp"

namespace dsdrill {

/// A string, in which blanks and case count.
struct Characters {
  std::u32string text;

  static constexpr Tidying tidying = Tidying::folded;
  [[nodiscard]] Characters read(Typed typed) const;
  [[nodiscard]] bool same(const Characters& given) const;
  [[nodiscard]] Difference differ(const Characters& given) const;
  [[nodiscard]] std::string spell() const;
  [[nodiscard]] Text form() const;
  [[nodiscard]] Layout layout() const { return Layout::code; }
  [[nodiscard]] Comparable comparable() const;
  [[nodiscard]] Characters near_miss(Int grain, Random& random) const;
  [[nodiscard]] double slip_chance(const Characters& given, Int wrong_cells) const;
};
static_assert(Shape<Characters>);

}  // namespace dsdrill
