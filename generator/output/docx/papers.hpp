#pragma once

#include "problems/set/set.hpp"

/// The bytes of a paper and of its key as Word files. A paper without an id is for several students.
namespace dsdrill::docx {

std::string paper_file(const Set& set, const Set::Paper& paper, const Questions& questions, Lang lang);
std::string key_file(const Set& set, const Set::Paper& paper, const Questions& questions, Lang lang);

}  // namespace dsdrill::docx
