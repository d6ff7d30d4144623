#pragma once

#include "grader/hand_in.hpp"

namespace dsdrill {

/// Format 1 dealt papers in the roster's order under one id, so a set made again from another roster gives
/// students each other's questions. Sets aside the sheets whose answers show that, and warns of those that
/// leave it open.
void question_unproven_sheets(std::vector<HandIn>& hand_ins, const Examiner& examiner);

}  // namespace dsdrill
