#pragma once

#include "grader/grade.hpp"

namespace dsdrill::cli {

/// One student's marks, each with its feedback.
void print_feedback(const Set& set, const Submission& submission, Lang lang);

/// A row for each student, the mean, and who is missing. `marks` are the files of the teacher's points.
void print_class(const Set& set, const Grades& grades, const std::vector<fs::path>& marks, Lang lang);

}  // namespace dsdrill::cli
