#pragma once

#include "grader/grade.hpp"

namespace dsdrill::cli {

/// One student's marks, each with its feedback.
void print_feedback(const Set& set, const Submission& submission, Lang lang);

/// A row for each student, the mean, and who is missing.
void print_class(const Set& set, const Grades& grades, Lang lang);

}  // namespace dsdrill::cli
