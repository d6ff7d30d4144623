#pragma once

#include "grader/hand_in.hpp"

namespace dsdrill {

/// Looks at a class's hand-ins together, and leaves at most one submission to a student:
/// - a sheet in a classmate's file or folder is left to the teacher;
/// - notes, receipts and untouched sheets beside a student's answers are passed over;
/// - copies count once, and different sheets are left to the teacher, unless `latest` and their dates decide.
void settle(std::vector<HandIn>& hand_ins, const Examiner& examiner, bool latest);

}  // namespace dsdrill
