#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "common/text/numbers.hpp"

namespace dsdrill {

inline constexpr Int terminal_width = 80;

/// Breaks text into lines of at most `width` columns: at spaces and between Chinese characters, never
/// before closing punctuation or beside "=". Line ends are kept; a word wider than a line is cut.
std::vector<std::string_view> wrap_lines(std::string_view text, Int width);

/// The wrapped text with `first` before its first line and `rest` before the others, each line ended.
std::string wrap(std::string_view text, std::string_view first = "", std::string_view rest = "");

std::string pad_right(std::string_view text, Int width);
std::string pad_left(std::string_view text, Int width);

}  // namespace dsdrill
