#pragma once

#include "problems/marking/wrong_part.hpp"

/// Finding what led to a wrong answer. docs/marking.md gives the method and how well it does.
namespace dsdrill {

/// A cause is stated as fact if a random answer would fit it, or one like it, no oftener than this.
inline constexpr double chance_for_a_fact = 0.02;

/// One way to have come to an answer.
struct Cause {
  std::vector<const Method*> methods;  ///< all at once
  double chance;                       ///< that a random answer would fit this cause, or one like it
  bool whole = true;                   ///< it accounts for all that is wrong, but for a slip that it names
};

struct Diagnosis {
  std::vector<Cause> causes;  ///< rivals, the likeliest first
  Text account{};             ///< what stands in the answer and what should, whatever the cause
  /// The account sets the answer beside another convention's or method's result, and not beside the key.
  bool off_key = false;

  [[nodiscard]] bool certain() const {
    // Three mistakes at once can be made to fit much that came about in a simpler way.
    return causes.size() == 1 && causes[0].methods.size() < 3 && causes[0].whole &&
           causes[0].chance <= chance_for_a_fact;
  }
};

/// Looks for one mistake's whole result; then into the answer, and at a convention with another mistake.
Diagnosis diagnose(const WrongPart& wrong);

}  // namespace dsdrill
