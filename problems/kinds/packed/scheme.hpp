#pragma once

#include "problems/kinds/counting/counted.hpp"
#include "problems/kinds/packed/packing.hpp"

namespace dsdrill::kinds {

/// The conventions of a packing, and the terms of a cell's slot under them: in numbers or as a formula.
struct Scheme {
  core::Shape shape;
  core::Order order;
  Int base;
  Int width = 1;
  /// The matrix, if its order is a number. A band's short lines are then counted one by one.
  const core::PackedLayout* layout = nullptr;

  /// Whether the cell (i, j) is outside the triangle that is kept.
  [[nodiscard]] bool in_other_half(Int i, Int j) const {
    return shape != core::Shape::band && (keeps_lower(shape) ? i < j : i > j);
  }

  /// Those of counting the elements before a cell.
  [[nodiscard]] std::vector<TermSlip> slips(bool other_half) const;

  struct Before {
    Amount lines;
    Amount place;
  };
  /// The elements stored before the cell (i, j). None if the slips lead off a band's matrix.
  [[nodiscard]] std::optional<Before> before(TermSlips slips, Amount i, Amount j, const Amount& n,
                                             bool other_half) const;
};

inline constexpr Method one_case_only{
    "one-case-only",
    {"只写了所存三角的公式", "given the formula of the kept triangle only"},
    {"另一半的元素需要另一种情况。", "The other half needs a case of its own."}};

}  // namespace dsdrill::kinds
