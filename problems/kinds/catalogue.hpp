#pragma once

#include <string>
#include <vector>

#include "problems/model/kind.hpp"

namespace dsdrill {

/// Every kind, in syllabus order.
const std::vector<Kind>& catalogue();

/// Throws InputError with a suggestion.
const Kind& find_kind(std::string_view name);

std::vector<std::string> kind_names();
std::vector<std::string> topic_names();

}  // namespace dsdrill
