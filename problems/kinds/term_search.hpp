#pragma once

#include "problems/kinds/counted.hpp"

/// Finding the fewest and likeliest slips that turn the right terms into a wrong answer.
namespace dsdrill::kinds {

/// Where a number is worked out: a named start is so far off that no offset can be taken for it.
const Point& far_start();

/// A number, or a formula's value at a point.
std::optional<Rational> value_of(const Answer& answer, const Point& point);

/// One or two slips for a number and up to three for a formula, with the terms that they spoil. Failing
/// that, the term of a formula in which it goes wrong. Throws std::overflow_error.
std::vector<Finding> explain_by_terms(const CountedExercise& exercise, const Answer& given);

}  // namespace dsdrill::kinds
