#pragma once

#include "problems/answers/shape.hpp"

namespace dsdrill {

inline constexpr Int option_count = 4;

struct Choice {
  Int index;

  [[nodiscard]] char letter() const { return static_cast<char>('A' + index); }

  static constexpr Tidying tidying = Tidying::full;
  [[nodiscard]] Choice read(Typed typed) const;
  [[nodiscard]] bool same(const Choice& given) const;
  [[nodiscard]] Difference differ(const Choice& given) const;
  [[nodiscard]] std::string spell() const;
  [[nodiscard]] Text form() const;
  [[nodiscard]] Layout layout() const { return Layout::pick; }
  [[nodiscard]] Comparable comparable() const;
  [[nodiscard]] Choice near_miss(Int grain, Random& random) const;
  [[nodiscard]] double slip_chance(const Choice& given, Int wrong_cells) const;
};
static_assert(Shape<Choice>);

}  // namespace dsdrill
