#pragma once

#include "problems/marking/wrong_part.hpp"

/// Scoring::deduct. scoring_rule states it.
namespace dsdrill {

struct Deduction {
  double credit = 0;
  Text reason{};
};

/// The most that a filled-in wrong answer earns on any reading of it. `followed` is what the part comes to
/// from the student's own earlier part.
Deduction deduct(const WrongPart& wrong, const std::optional<Answer>& followed);

}  // namespace dsdrill
