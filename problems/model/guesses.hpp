#pragma once

#include "problems/model/question.hpp"

/// Answers that can be written without the method: counting up, alternating, copying the question.
namespace dsdrill {

/// Those that a part's shape suggests, then the kind's own.
std::vector<Answer> guesses_at(const Question& question, Int part);

bool is_guess(const Question& question, Int part, const Answer& given);

/// Whether one of them comes near enough to the key to earn marks.
bool rewards_a_guess(const Question& question);

}  // namespace dsdrill
