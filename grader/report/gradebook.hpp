#pragma once

#include "common/sheets/xlsx_writer.hpp"
#include "grader/grade.hpp"

namespace dsdrill {

struct GradebookRow {
  std::string student;
  std::string name;
  const Submission* submission;  ///< null for a student without a graded sheet, whose cells stay empty
  std::string group{};
  bool unreadable = false;  ///< they handed in something, but nothing that could be graded
};

/// With a roster, everyone in its order; else the submissions.
std::vector<GradebookRow> gradebook_rows(const Set& set, const Grades& grades);

/// Whether some part of a question waits for the teacher's points.
bool is_unmarked(const Submission& submission, Int question);

/// Why a row has no total: "missing", "unreadable" or "unmarked: q5 (42 so far)". Else empty.
Text row_status(const GradebookRow& row);

inline constexpr Phrase unreadable_status{"已交但无法读取", "unreadable"};

/// The columns are student, name, one for each question and total; then class, if a student has one, and
/// status, if a hand-in is unreadable or unmarked.
std::string gradebook_csv(const Set& set, const std::vector<GradebookRow>& rows);
XlsxSheet gradebook_sheet(const Set& set, const std::vector<GradebookRow>& rows, Lang lang);

/// With an empty cell for each student and question, for the teacher's points.
XlsxSheet marks_sheet(const Set& set, const std::vector<GradebookRow>& rows, Lang lang);

}  // namespace dsdrill
