#pragma once

#include "grader/sheet/sheet_lines.hpp"

namespace dsdrill {

/// Gives the paper's own numbers to answers that are numbered from 1 in each section, and says whether there
/// were such. Throws InputError unless there is one for each question, since "1." could then be any of them.
bool number_through_sections(std::vector<Line>& lines, const Outline& outline);

}  // namespace dsdrill
