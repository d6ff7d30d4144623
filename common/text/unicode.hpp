#pragma once

#include <string>
#include <string_view>

#include "common/text/numbers.hpp"

namespace dsdrill {

char32_t take_rare_character(std::string_view& text);

/// Removes and returns the first character of non-empty UTF-8. A bad byte gives U+FFFD. ASCII and Chinese are
/// read here, without a call.
inline char32_t take_character(std::string_view& text) {
  const auto byte = [&](std::size_t at) -> char32_t { return static_cast<unsigned char>(text[at]); };
  char32_t c = byte(0);
  if (c < 0x80) {
    text.remove_prefix(1);
    return c;
  }
  if (c < 0xE1 || c > 0xEF || c == 0xED || text.size() < 3 || byte(1) >> 6U != 2 || byte(2) >> 6U != 2)
    return take_rare_character(text);
  c = (c & 0xFU) << 12U | (byte(1) & 0x3FU) << 6U | (byte(2) & 0x3FU);
  text.remove_prefix(3);
  return c;
}

std::u32string to_u32(std::string_view text);
std::string to_utf8(std::u32string_view text);
std::string to_utf8(char32_t c);

constexpr bool is_control(char32_t c) { return c < 0x20 || (c >= 0x7F && c < 0xA0); }
constexpr bool is_digit(char32_t c) { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char32_t c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
constexpr bool is_letter_or_digit(char32_t c) { return is_letter(c) || is_digit(c); }
constexpr bool is_among(char32_t c, std::u32string_view set) {
  return set.find(c) != std::u32string_view::npos;
}
constexpr char32_t to_lower(char32_t c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; }
constexpr bool is_chinese(char32_t c) { return c >= 0x3400 && c <= 0x9FFF; }

Int rare_columns(char32_t c);

/// Terminal columns: two for a Chinese character.
inline Int columns(char32_t c) {
  if (c < 0x7F) return is_control(c) ? 0 : 1;
  return is_chinese(c) || (c >= U'！' && c <= U'～') ? 2 : rare_columns(c);
}
Int columns(std::string_view text);

/// The characters of a text without the zero-width ones that come along with a paste.
std::u32string visible(std::string_view text);

/// The ASCII form of a full-width, typographic or mathematical character; any other is kept.
/// Not NFKC, which would turn i² into i2 and leave 、【】− as they are.
char32_t fold(char32_t c);

/// Straight, curly or Chinese.
inline bool is_quote(char32_t c) { return fold(c) == '"' || fold(c) == '\''; }

/// Visible, folded and trimmed.
std::string folded(std::string_view text);
/// That in lower case, to be compared with a word of ours.
std::string as_keyword(std::string_view text);

/// Valid UTF-8 that is safe on a terminal and in a page: control characters become U+FFFD, tabs
/// become spaces, and so do line ends unless they are to be kept.
std::string printable(std::string_view text, bool keep_lines = false);

/// Printable, and cut short enough to quote in a message.
std::string excerpt(std::string_view text, Int length = 60);

}  // namespace dsdrill
