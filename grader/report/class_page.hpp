#pragma once

#include "grader/report/gradebook.hpp"
#include "problems/render/markup.hpp"

namespace dsdrill {

/// A class report is read back: by a regrade for its links, and by `term` for its title, its full score and
/// its table of questions.
inline constexpr std::size_t largest_class_page = 256 * megabyte;

/// In a class report that was made without any answer sheet.
inline constexpr std::string_view without_sheets = R"(<p class="note" id="without-sheets">)";

/// Whether there are only the teacher's points, and no answer sheet.
bool is_all_on_paper(const Grades& grades);

/// A feedback page's name as a link has it.
std::string page_address(std::string_view page);

/// `pages` has the name of each row's feedback page.
Html class_page(const Set& set, const Grades& grades, const std::vector<GradebookRow>& rows,
                const std::vector<std::string>& pages, Lang lang);

}  // namespace dsdrill
