#pragma once

#include "grader/sheet/submission.hpp"
#include "problems/render/markup.hpp"

namespace dsdrill {

/// A student's answers beside the right ones, with their mistakes and the worked solutions.
Html feedback_page(const Set& set, const Key& key, const Submission& submission, Lang lang);

}  // namespace dsdrill
