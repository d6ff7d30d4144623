#pragma once

#include <memory>

#include "problems/answers/formula/region.hpp"
#include "problems/answers/shape.hpp"

namespace dsdrill {

struct Expression;

struct Formula {
  /// One that a kind wrote.
  static Formula of(const std::string& text, Region region);

  std::string text;
  Region region;
  std::shared_ptr<const Expression> expression;

  static constexpr Tidying tidying = Tidying::full;
  [[nodiscard]] Formula read(Typed typed) const;
  [[nodiscard]] bool same(const Formula& given) const;
  [[nodiscard]] Difference differ(const Formula& given) const;
  [[nodiscard]] std::string spell() const;
  [[nodiscard]] Text form() const;
  [[nodiscard]] Layout layout() const { return Layout::math; }
  [[nodiscard]] Comparable comparable() const;
  [[nodiscard]] Formula near_miss(Int grain, Random& random) const;
  [[nodiscard]] double slip_chance(const Formula& given, Int wrong_cells) const;
};
static_assert(Shape<Formula>);

}  // namespace dsdrill
