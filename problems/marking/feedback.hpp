#pragma once

#include "problems/marking/causes.hpp"

namespace dsdrill {

/// What a student is told: the cause, as fact or as a likelihood, and then what is so of this very answer.
Text feedback_on(const WrongPart& wrong, const Diagnosis& diagnosis);

}  // namespace dsdrill
