#pragma once

#include "problems/model/question.hpp"

namespace dsdrill {

/// Where the right option is to stand among the four, each from 0 to 3. Drawing these evenly, and then
/// finding options to suit, is what keeps "the middle one" or "the longest" from being a way to guess.
struct Disguise {
  Int size_rank;       ///< by value where options ascend, else by length
  Int closeness_rank;  ///< by how like the other options it is

  static Disguise draw(Random& random);
};

/// Makes a question multiple choice, taking wrong options from its mistakes first. Numbers ascend.
/// Returns whether all are possible and the disguise holds with a mistake among them. Throws InputError if
/// there are not three wrong answers.
bool add_options(Question& question, Disguise disguise, Random& random);

}  // namespace dsdrill
