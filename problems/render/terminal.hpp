#pragma once

#include <string>

#include "problems/model/question.hpp"
#include "problems/render/columns.hpp"

/// Documents and questions as plain text of at most 80 columns.
namespace dsdrill::terminal {

/// With `margin` before every line. `lead` goes in front of it all.
std::string document(const Document& document, Lang lang, std::string_view margin = "",
                     std::string_view lead = "");

/// The statement and any options.
std::string question(const Question& question, Lang lang, std::string_view margin = "",
                     std::string_view lead = "");

/// Any caret and then the feedback, indented.
std::string feedback(std::string_view caret_lines, std::string_view text, std::string_view margin);

}  // namespace dsdrill::terminal
