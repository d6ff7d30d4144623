#pragma once

#include "common/random.hpp"
#include "problems/answers/answer.hpp"

namespace dsdrill {

/// An answer one small slip away, for options that no mistake supplies. It may come out unchanged.
/// Whole numbers move in steps of `grain`.
Answer near_miss(const Answer& answer, Int grain, Random& random);

}  // namespace dsdrill
