#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "common/text/numbers.hpp"

/// Paragraphs and tables laid out in 80 columns. Every line that comes back has its line end.
namespace dsdrill::terminal {

using Rows = std::vector<std::vector<std::string>>;

/// A paragraph as plain text in which the blanks of code are hard, so that no line ends inside a string.
std::string unbreakable(std::string_view text);

/// Adds a line, with plain blanks for hard ones and none at its end.
void add_line(std::string& out, std::string_view margin, std::string_view line);

/// With `first` before its first line and `rest` before the others.
std::string paragraph(std::string_view text, std::string_view first = "", std::string_view rest = "");

/// Cells set left, the widest columns wrapped to fit.
std::string table(const Rows& rows, std::string_view margin = "");

/// Rows that start with their heading, cells set right and `gap` apart. One too wide continues below.
std::string strip(const Rows& rows, std::string_view margin, Int gap);

}  // namespace dsdrill::terminal
