#pragma once

#include "problems/model/question.hpp"

/// A question as it is copied from a book.
namespace dsdrill {

/// Each word is NAME=VALUE, a label such as T='abaab', a value that only one parameter can have, such as
/// `column`, or the value of the next parameter that needs one. Throws InputError.
Question copied_question(const Kind& kind, const std::vector<std::string>& words);

/// A value in our spelling: row for 行优先, and 1..6,0..7 for the bounds A[1:6,0:7].
std::string usual_value(const Parameter& parameter, std::string_view value);

/// A pattern or text without the quotes that a book puts round it, and that the shell of Windows leaves on.
std::string unquoted_string(const Parameter& parameter, std::string_view value);

}  // namespace dsdrill
