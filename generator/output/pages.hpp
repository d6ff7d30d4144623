#pragma once

#include "problems/render/markup.hpp"
#include "problems/set/set.hpp"

/// A paper and its solutions as web pages.
namespace dsdrill {

/// The paper as one <main> element, of which print.html has one for each student.
Html paper_body(const Set& set, const Set::Paper& paper, const Questions& questions);

/// That as a page which can be filled in and saved as the answer sheet.
Html paper_page(const Set& set, const Set::Paper& paper, const Questions& questions, const Html& body);

/// The answers in brief, then each question with its worked solution.
Html solutions_page(const Set& set, const Set::Paper& paper, const Questions& questions);

}  // namespace dsdrill
