#pragma once

#include "problems/answers/reading/rational.hpp"
#include "problems/answers/reading/typed.hpp"

namespace dsdrill {

struct WrittenNumber {
  Rational value;
  Int places = 0;  ///< if it is a plain decimal or percentage, the decimal places that it shows
  std::optional<Rational> as_product{};  ///< what "10(6+4)" comes to if its brackets multiply

  /// Whether this is `exact`, rounded.
  [[nodiscard]] bool rounds(Rational exact) const;
};

/// The one number that a text comes to, through its words, units and steps of working: "k = 6+4 = 10".
/// Throws Unreadable, also if the steps disagree, and std::overflow_error.
WrittenNumber read_working(Typed text);

}  // namespace dsdrill
