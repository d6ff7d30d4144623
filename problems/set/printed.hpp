#pragma once

#include <string_view>

#include "common/text/error.hpp"

namespace dsdrill {

class OtherQuestions : public InputError {
 public:
  explicit OtherQuestions(Text message) : InputError(std::move(message)) {}
};

/// Throws OtherQuestions if the questions that a sheet has kept in its comments are not those of `handout`. A
/// sheet of format 1 has no `check:`, and its set's id is shared by any set drawn from that seed for another
/// roster. Returns whether it has kept any.
bool require_same_printed_questions(std::string_view sheet, std::string_view handout);

}  // namespace dsdrill
