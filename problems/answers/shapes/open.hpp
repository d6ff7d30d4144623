#pragma once

#include "problems/answers/shape.hpp"

namespace dsdrill {

/// Free text with its lines and indents, which a teacher marks. As a key it is empty.
struct OpenAnswer {
  std::string text{};

  static constexpr Tidying tidying = Tidying::none;
  [[nodiscard]] OpenAnswer read(Typed typed) const;
  [[nodiscard]] bool same(const OpenAnswer& given) const { return text == given.text; }
  [[nodiscard]] Difference differ(const OpenAnswer& /*given*/) const { return {}; }
  [[nodiscard]] std::string spell() const;
  [[nodiscard]] Text form() const;
  [[nodiscard]] Layout layout() const { return Layout::lines; }
  [[nodiscard]] Comparable comparable() const { return {}; }
  [[nodiscard]] OpenAnswer near_miss(Int /*grain*/, Random& /*random*/) const { return *this; }
  [[nodiscard]] double slip_chance(const OpenAnswer& /*given*/, Int /*wrong_cells*/) const { return 1; }
};
static_assert(Shape<OpenAnswer>);

}  // namespace dsdrill
