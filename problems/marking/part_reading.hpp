#pragma once

#include <string_view>

#include "problems/model/question.hpp"

namespace dsdrill {

/// Reads one part. For multiple choice, an option's value stands for its letter.
Reading read_part(const Question& question, Int part, std::string_view typed);

}  // namespace dsdrill
