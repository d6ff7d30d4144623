#pragma once

#include "common/text/numbers.hpp"

/// FSRS-6, the spaced-repetition model, with its default weights.
namespace dsdrill::fsrs {

enum class Grade { again = 1, hard, good, easy };

struct Memory {
  double stability;   ///< the days until the chance of recall falls to 90%
  double difficulty;  ///< 1 to 10
};

Memory first_review(Grade grade);
/// `days` is the whole days since the last review.
Memory review(Memory memory, Grade grade, Int days);
/// The chance of recall.
double retrievability(Memory memory, Int days);

}  // namespace dsdrill::fsrs
