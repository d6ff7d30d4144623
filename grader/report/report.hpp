#pragma once

#include "common/system/files.hpp"
#include "grader/grade.hpp"

namespace dsdrill {

/// Whether the folder has a class report that we wrote.
bool is_report(const fs::path& folder);

/// Throws InputError if the folder holds anything but an earlier report.
void require_report_folder(const fs::path& report);

/// Writes the gradebooks, the sheet for entering points, a feedback page for each student and the class
/// report, in place of any earlier ones. Other files stay, and so does whatever was typed into a workbook.
/// Returns lines that say how it differs from the earlier report. Throws InputError, leaving that whole.
std::vector<Text> write_report(const fs::path& report, const fs::path& set_folder, const Set& set,
                               const Grades& grades, Lang lang, const Progress& progress);

}  // namespace dsdrill
