#pragma once

#include "common/system/files.hpp"
#include "grader/grade.hpp"

namespace dsdrill {

struct GradebookRow {
  std::string student;
  std::string name;
  const Submission* submission;  ///< null for a student without a graded sheet, whose cells stay empty
};

/// With a roster, everyone in its order; else the submissions.
std::vector<GradebookRow> gradebook_rows(const Set& set, const Grades& grades);

std::string gradebook_csv(const Set& set, const std::vector<GradebookRow>& rows);

/// Throws InputError.
void write_gradebook_xlsx(const fs::path& file, const Set& set, const std::vector<GradebookRow>& rows);

}  // namespace dsdrill
