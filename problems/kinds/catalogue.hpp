#pragma once

#include <string>
#include <vector>

#include "problems/model/topic.hpp"

namespace dsdrill {

/// In syllabus order.
const std::vector<Topic>& topics();

/// Every kind, topic by topic.
const std::vector<Kind>& catalogue();

/// Throws InputError with a suggestion.
const Kind& find_kind(std::string_view name);

std::vector<std::string> kind_names();
std::vector<std::string> topic_names();

}  // namespace dsdrill
