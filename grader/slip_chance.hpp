#pragma once

#include "problems/answers/answer.hpp"

namespace dsdrill {

/// A rough upper estimate of the chance that a slip gives just this wrong answer.
/// The further an answer is from the key, the more others a slip could give.
double chance_of_slip(const Answer& key, const Answer& given, Int wrong_cells);

}  // namespace dsdrill
