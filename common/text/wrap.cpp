#include "common/text/wrap.hpp"

#include <algorithm>

#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

bool breaks_between(char32_t before, char32_t after) {
  if (after == ' ') return false;
  if (before == ' ') return true;
  if (before < 0x2E80 && after < 0x2E80) return false;
  constexpr std::u32string_view closing = U"，。、；：？！）”’》】,.;:)";
  constexpr std::u32string_view opening = U"（“‘《【(";
  return !is_among(after, closing) && !is_among(before, opening);
}

/// The bytes of the first line.
std::size_t first_line(std::string_view text, Int width) {
  // No character is wider than it is long.
  if (std::ssize(text) <= width) return std::min(text.find('\n'), text.size());
  std::string_view rest = text.substr(0, text.find('\n'));
  const char* end = rest.data();
  while (!rest.empty()) {
    const char32_t c = take_character(rest);
    width -= columns(c);
    if (width < 0 && c != ' ' && end != text.data()) break;
    end = rest.data();
  }
  const auto fits = static_cast<std::size_t>(end - text.data());
  if (fits == text.size() || text[fits] == '\n') return fits;

  const auto character_at = [&](std::size_t at) {
    std::string_view from = text.substr(at);
    return take_character(from);
  };
  for (std::size_t at = fits; at > 0;) {
    std::size_t before = at - 1;
    while (before > 0 && (static_cast<unsigned char>(text[before]) & 0xC0U) == 0x80) --before;
    const bool at_equals = text[at] == '=' || text.substr(0, at).ends_with("= ");
    if (!at_equals && breaks_between(character_at(before), character_at(at))) return at;
    at = before;
  }
  return fits;
}

}  // namespace

std::vector<std::string_view> wrap_lines(std::string_view text, Int width) {
  std::vector<std::string_view> lines;
  lines.reserve(4);
  do {
    std::string_view line = text.substr(0, first_line(text, width));
    text.remove_prefix(line.size());
    if (text.starts_with('\n')) text.remove_prefix(1);
    while (line.ends_with(' ')) line.remove_suffix(1);
    lines.push_back(line);
  } while (!text.empty());
  return lines;
}

std::string wrap(std::string_view text, std::string_view first, std::string_view rest) {
  std::string wrapped;
  for (const std::string_view line :
       wrap_lines(text, terminal_width - std::max(columns(first), columns(rest)))) {
    wrapped.append(wrapped.empty() ? first : rest).append(line) += '\n';
  }
  return wrapped;
}

std::string pad_right(std::string_view text, Int width) {
  return std::string(text).append(std::max<Int>(0, width - columns(text)), ' ');
}

std::string pad_left(std::string_view text, Int width) {
  return std::string(std::max<Int>(0, width - columns(text)), ' ').append(text);
}

}  // namespace dsdrill
