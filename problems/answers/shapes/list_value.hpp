#pragma once

#include "problems/answers/shape.hpp"
#include "problems/core/lists.hpp"

namespace dsdrill {

/// An atom or a generalized list.
struct ListValue {
  core::Element element;
  std::vector<std::string> atoms{};  ///< those of the question; case counts only where it tells two apart

  static constexpr Tidying tidying = Tidying::folded;
  [[nodiscard]] ListValue read(Typed typed) const;
  [[nodiscard]] bool same(const ListValue& given) const;
  [[nodiscard]] Difference differ(const ListValue& given) const;
  [[nodiscard]] std::string spell() const;
  [[nodiscard]] Text form() const;
  [[nodiscard]] Layout layout() const { return Layout::code; }
  [[nodiscard]] Comparable comparable() const { return {}; }
  [[nodiscard]] ListValue near_miss(Int grain, Random& random) const;
  [[nodiscard]] double slip_chance(const ListValue& given, Int wrong_cells) const;
};
static_assert(Shape<ListValue>);

}  // namespace dsdrill
