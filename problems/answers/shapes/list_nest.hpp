#pragma once

#include "problems/answers/shape.hpp"
#include "problems/core/lists.hpp"

namespace dsdrill {

/// Head and Tail nested round the list L. All the nests that reach `atom` are the same answer.
struct ListNest {
  std::vector<core::Take> steps;  ///< the innermost first
  core::Element list;
  std::string atom{};

  static constexpr Tidying tidying = Tidying::full;
  [[nodiscard]] ListNest read(Typed typed) const;
  [[nodiscard]] bool same(const ListNest& given) const;
  [[nodiscard]] Difference differ(const ListNest& given) const;
  [[nodiscard]] std::string spell() const;
  [[nodiscard]] Text form() const;
  [[nodiscard]] Layout layout() const { return Layout::code; }
  [[nodiscard]] Comparable comparable() const { return {}; }
  [[nodiscard]] ListNest near_miss(Int grain, Random& random) const;
  [[nodiscard]] double slip_chance(const ListNest& given, Int wrong_cells) const;
};
static_assert(Shape<ListNest>);

std::string_view take_name(core::Take step);

}  // namespace dsdrill
