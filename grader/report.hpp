#pragma once

#include "grader/gradebook.hpp"

namespace dsdrill {

/// Throws InputError if the folder holds anything but an earlier report.
void require_report_folder(const fs::path& report);

/// Writes the gradebooks, a feedback page for each student and the class report, in place of any
/// earlier ones. Throws InputError, leaving those whole.
void write_report(const fs::path& report, const fs::path& set_folder, const Set& set, const Grades& grades,
                  Lang lang, const Progress& progress);

std::string feedback_page(const Set& set, const Key& key, const Submission& submission, Lang lang);

/// `pages` has the name of each row's feedback page.
std::string class_page(const Set& set, const Grades& grades, const std::vector<GradebookRow>& rows,
                       const std::vector<std::string>& pages, Lang lang);

}  // namespace dsdrill
