#pragma once

#include "problems/set/set.hpp"

/// A paper and its solutions as web pages.
namespace dsdrill {

/// The paper as one <main> element, of which print.html has one for each student.
std::string paper_body(const Set& set, const Set::Paper& paper, const Questions& questions);

/// That as a page which can be filled in and saved as the answer sheet.
std::string paper_page(const Set& set, const std::string& body);

std::string solutions_page(const Set& set, const Set::Paper& paper, const Questions& questions);

}  // namespace dsdrill
