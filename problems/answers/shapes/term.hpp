#pragma once

#include "problems/answers/shape.hpp"

namespace dsdrill {

/// A few words, such as 模式匹配 or O(m+n), in which case and blanks do not count.
struct TermAnswer {
  std::string text;

  static constexpr Tidying tidying = Tidying::folded;
  [[nodiscard]] TermAnswer read(Typed typed) const;
  [[nodiscard]] bool same(const TermAnswer& given) const;
  [[nodiscard]] Difference differ(const TermAnswer& /*given*/) const { return {}; }
  [[nodiscard]] std::string spell() const { return text; }
  [[nodiscard]] Text form() const;
  [[nodiscard]] Layout layout() const { return Layout::code; }
  [[nodiscard]] Comparable comparable() const { return {.as = Comparable::As::text, .text = text}; }
  [[nodiscard]] TermAnswer near_miss(Int /*grain*/, Random& /*random*/) const { return *this; }
  [[nodiscard]] double slip_chance(const TermAnswer& /*given*/, Int /*wrong_cells*/) const { return 1; }
};
static_assert(Shape<TermAnswer>);

}  // namespace dsdrill
