#pragma once

#include "grader/sheet/submission.hpp"

namespace dsdrill {

/// A file, or a spreadsheet's row, that was not used.
struct Problem {
  std::string file;
  Text message;
  bool harmless = false;  ///< a copy, receipt or note beside a sheet that was graded
};

/// Every source ends in `submissions` or in `problems`.
struct Grades {
  std::vector<Submission> submissions;
  std::vector<Problem> problems;
  std::vector<std::size_t> missing;  ///< papers of a roster for which no sheet was found
  std::vector<Text> warnings;
  /// Papers of a roster whose student handed in something, none of which could be graded.
  std::vector<std::size_t> unreadable{};
};

/// "Missing (2): S001 Name, S002 Name"
Text missing_students(const Set& set, const Grades& grades);
/// "Handed in, but not graded (1): S003 Name"
Text unreadable_students(const Set& set, const Grades& grades);

}  // namespace dsdrill
