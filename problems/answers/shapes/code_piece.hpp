#pragma once

#include "problems/answers/code/trial.hpp"
#include "problems/answers/shape.hpp"

namespace dsdrill {

/// An expression of C for the blank in a listing. Two are the same if both make the listing right, or if
/// both go wrong in just the same way.
struct CodePiece {
  const c::Gap* gap;  ///< lasts as long as the program
  std::string text;

  static constexpr Tidying tidying = Tidying::full;
  [[nodiscard]] CodePiece read(Typed typed) const;
  [[nodiscard]] bool same(const CodePiece& given) const;
  [[nodiscard]] Difference differ(const CodePiece& given) const;
  [[nodiscard]] std::string spell() const;
  [[nodiscard]] Text form() const;
  [[nodiscard]] Layout layout() const { return Layout::code; }
  [[nodiscard]] Comparable comparable() const { return {}; }
  [[nodiscard]] CodePiece near_miss(Int grain, Random& random) const;
  [[nodiscard]] double slip_chance(const CodePiece& /*given*/, Int /*wrong_cells*/) const { return 1; }
};
static_assert(Shape<CodePiece>);

}  // namespace dsdrill
