#pragma once

#include <string>

#include "problems/marking.hpp"
#include "problems/question.hpp"

/// Documents and questions as plain text of at most 80 columns.
namespace dsdrill::terminal {

/// A paragraph, with `first` before its first line and `rest` before the others.
std::string paragraph(std::string_view text, std::string_view first = "", std::string_view rest = "");

/// With `margin` before every line. `lead` goes in front of the first paragraph.
std::string document(const Document& document, Lang lang, std::string_view margin = "",
                     std::string_view lead = "");

/// The statement and any options.
std::string question(const Question& question, Lang lang, std::string_view margin = "",
                     std::string_view lead = "");

/// A table whose first row is its heading, its widest columns wrapped to fit.
std::string table(const std::vector<std::vector<std::string>>& rows, std::string_view margin = "");

/// For an unreadable answer, its faulty line and below that a caret; else empty.
std::string caret(const Mark& mark);

/// That and the feedback, indented.
std::string feedback(std::string_view caret_lines, std::string_view text, std::string_view margin);

}  // namespace dsdrill::terminal
