#pragma once

#include <optional>

#include "problems/answers/formula/evaluator.hpp"
#include "problems/answers/formula/patch.hpp"

/// Whether two formulas are equal at every point of a patch, however many it has.
///
/// Both are worked out on the patch's polynomials in place of numbers. Where a comparison, a rounding or a
/// divisor does not come out the same way all over the patch, the patch is cut and each part is tried.
/// On a part that needs no cut each formula is one quotient of polynomials, and those compare exactly.
namespace dsdrill {

struct Proof {
  bool equal = false;
  /// Where they differ. If there is none and they are not equal, the limits were reached first.
  std::optional<Point> counterexample{};
};

/// Points at which `key` has no value do not count.
Proof prove(const Expression& key, const Expression& given, Division division, const Patch& patch);

}  // namespace dsdrill
