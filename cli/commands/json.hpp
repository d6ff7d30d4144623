#pragma once

#include <string>

#include "cli/history/history.hpp"
#include "grader/grade.hpp"

/// The JSON outputs. Their fields are a public contract: add to them, and never change one.
namespace dsdrill::cli {

/// `marks` and `typed` are empty if no answer was given.
std::string solve_json(const Question& question, const std::vector<std::string>& typed,
                       const std::vector<Mark>& marks, Lang lang);

/// Printed piece by piece: for a university it runs to tens of megabytes.
void print_grades_json(const Set& set, const Grades& grades, Lang lang);

/// Gradescope's results.json, for at most one submission. Until the teacher publishes the marks, it shows the
/// student only what could not be read.
std::string gradescope_json(const Set& set, const Grades& grades, Lang lang);
/// The same, where nothing could be graded.
std::string gradescope_failure(const Text& cause, Lang lang);

std::string progress_json(const quiz::Practised& skills, Int attempts,
                          const std::vector<quiz::History::Habit>& habits);

}  // namespace dsdrill::cli
