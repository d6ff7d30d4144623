#pragma once

#include <string_view>

namespace dsdrill {

/// Throws InputError if the questions that a sheet has kept in its comments are not those of `handout`. A
/// sheet of format 1 has no `check:`, and its set's id is shared by any set drawn from that seed for another
/// roster.
void require_same_printed_questions(std::string_view sheet, std::string_view handout);

}  // namespace dsdrill
