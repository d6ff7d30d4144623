#pragma once

#include "problems/set/set.hpp"

namespace dsdrill {

/// The YAML answer sheet, each question as a comment above its slot.
std::string answer_sheet(const Set& set, const Set::Paper& paper, const Questions& questions);

/// The same without its comments.
std::string bare_answer_sheet(const Set& set, const Set::Paper& paper, const Questions& questions);

}  // namespace dsdrill
