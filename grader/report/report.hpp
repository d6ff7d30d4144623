#pragma once

#include "common/system/files.hpp"
#include "grader/grade.hpp"

namespace dsdrill {

/// Throws InputError if the folder holds anything but an earlier report.
void require_report_folder(const fs::path& report);

/// Writes the gradebooks, a feedback page for each student and the class report, in place of any
/// earlier ones. Throws InputError, leaving those whole.
void write_report(const fs::path& report, const fs::path& set_folder, const Set& set, const Grades& grades,
                  Lang lang, const Progress& progress);

}  // namespace dsdrill
