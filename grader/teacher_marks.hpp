#pragma once

#include "grader/hand_in.hpp"

namespace dsdrill {

/// Enters the points of a spreadsheet that has a row to a student and a column to a question or a part.
/// They replace any mark; an empty cell changes nothing. A student without a sheet gets a submission.
/// A row with a fault changes nothing, and is added to the problems. Throws InputError if the file cannot be
/// read.
void enter_marks(Grades& grades, const fs::path& file, const Examiner& examiner);

}  // namespace dsdrill
