#pragma once

#include "problems/answers/shape.hpp"

namespace dsdrill {

struct Number {
  enum class Style { whole, fraction, sign };
  Rational value;
  Style style = Style::whole;
  /// For a fraction, what the named mistakes give: a decimal that rounds one of them too settles nothing.
  std::vector<Rational> rivals{};

  static constexpr Tidying tidying = Tidying::full;
  [[nodiscard]] Number read(Typed typed) const;
  [[nodiscard]] bool same(const Number& given) const;
  [[nodiscard]] Difference differ(const Number& given) const;
  [[nodiscard]] std::string spell() const;
  [[nodiscard]] Text form() const;
  [[nodiscard]] Layout layout() const { return Layout::code; }
  [[nodiscard]] Comparable comparable() const;
  [[nodiscard]] Number near_miss(Int grain, Random& random) const;
  [[nodiscard]] double slip_chance(const Number& given, Int wrong_cells) const;
};
static_assert(Shape<Number>);

}  // namespace dsdrill
