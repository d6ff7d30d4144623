#pragma once

#include <memory>

#include "problems/answers/formula/region.hpp"
#include "problems/answers/shape.hpp"

namespace dsdrill {

struct Formula {
  /// One that a kind wrote: `Formula::of("n*(n+1)/2", Region::numbers(U"n"))`.
  static Formula of(const std::string& text, Region::Shared region);
  /// A teacher's own, in whatever letters it uses, each a whole number from 1. None if the text is not a
  /// formula with a letter and an operation in it, or has words or functions that the reader does not know.
  static std::optional<Formula> in_own_letters(std::string_view text);

  std::string text;
  Region::Shared region;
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
