#pragma once

#include "grader/submission.hpp"

namespace dsdrill {

/// A student's answers beside the right ones, with their mistakes and the worked solutions.
std::string feedback_page(const Set& set, const Key& key, const Submission& submission, Lang lang);

}  // namespace dsdrill
