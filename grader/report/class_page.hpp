#pragma once

#include "grader/report/gradebook.hpp"
#include "problems/render/markup.hpp"

namespace dsdrill {

/// `pages` has the name of each row's feedback page.
Html class_page(const Set& set, const Grades& grades, const std::vector<GradebookRow>& rows,
                const std::vector<std::string>& pages, Lang lang);

}  // namespace dsdrill
