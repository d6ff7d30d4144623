#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "common/text/numbers.hpp"

namespace dsdrill {

/// What a search gives if it finds nothing.
inline constexpr std::size_t absent = std::string_view::npos;

inline bool has_part(std::string_view text, std::string_view part) { return text.find(part) != absent; }
inline bool has_any_of(std::string_view text, std::string_view bytes) {
  return text.find_first_of(bytes) != absent;
}
inline bool has_digit(std::string_view text) { return has_any_of(text, "0123456789"); }

/// Markdown's, which comes along when a file is pasted from a chat or a web page.
inline bool is_code_fence(std::string_view line) { return line.starts_with("```"); }

std::string join(const std::vector<Int>& numbers, std::string_view separator = " ");
std::string join(const std::vector<std::string>& words, std::string_view separator);
/// Empty pieces are kept, so there is always at least one.
std::vector<std::string_view> split(std::string_view text, char separator);

/// Without blanks at either end, the ideographic and no-break ones too.
std::string_view trim(std::string_view text);
/// These change ASCII letters only.
std::string lower(std::string_view text);
std::string capitalised(std::string_view text);
std::string replace_all(std::string_view text, std::string_view from, std::string_view to);

}  // namespace dsdrill
