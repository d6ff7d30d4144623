#include "common/sheets/csv.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/text/error.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

Int lines_with(char32_t separator, std::u32string_view text) {
  Int lines = 0;
  bool quoted = false;
  bool seen = false;
  for (const char32_t c : text) {
    if (c == '"') quoted = !quoted;
    if (c == '\n') seen = quoted = false;
    if (c == separator && !quoted && !std::exchange(seen, true)) ++lines;
  }
  return lines;
}

Int filled_lines(std::u32string_view text) {
  Int lines = 0;
  char32_t previous = '\n';
  for (const char32_t c : text) lines += std::exchange(previous, c) == '\n' && c != '\n' ? 1 : 0;
  return lines;
}

/// The separator that the most lines have; a blank if hardly any has one.
char32_t find_separator(std::u32string_view text) {
  constexpr std::u32string_view candidates = U"\t,;，；|";
  const std::vector<Int> lines = mapped(candidates, [&](char32_t c) { return lines_with(c, text); });
  const auto most = std::ranges::max_element(lines);
  return *most > 0 && *most * 3 >= filled_lines(text) ? candidates[most - lines.begin()] : ' ';
}

/// Takes a quoted cell, from its opening quote on.
std::u32string take_quoted(std::u32string_view& text, Int& line) {
  const Int opened = line;
  std::u32string cell;
  for (std::size_t at = 1; at < text.size(); ++at) {
    if (text[at] == '"' && text.substr(++at, 1) != U"\"") {
      text.remove_prefix(at);
      return cell;
    }
    if (text[at] == '\n') ++line;
    cell += text[at];
  }
  throw InputError({"引号没有闭合。", "A quote is opened and never closed."}, opened);
}

}  // namespace

Tab read_delimited(std::string_view text) {
  const std::u32string characters = visible(text);
  std::u32string_view rest = characters;
  Int line = 1;
  char32_t separator = find_separator(rest);
  if (rest.starts_with(U"sep=") && rest.size() > 5 && rest[5] == '\n') {
    separator = rest[4];
    rest.remove_prefix(5);
  }
  // A line typed with the other width of comma or blank is parted at that. In any other line it is text.
  bool other_width = false;
  const auto ends_cell = [&](char32_t c) {
    return c == '\n' || c == separator || (other_width && fold(c) == fold(separator) && c != U'、');
  };

  TabBuilder tabs;
  tabs.begin_tab({.blank_parted = separator == ' '});
  Int row = line;
  Int column = 0;
  for (Int begun = 0; !rest.empty();) {
    if (std::exchange(begun, row) != row) {
      other_width = separator == ' ' || separator == U'，' ||
                    (separator == ',' && !is_among(',', rest.substr(0, rest.find('\n'))));
    }
    while (rest.starts_with(' ')) rest.remove_prefix(1);
    if (rest.starts_with(U"=\"")) rest.remove_prefix(1);  // how exports keep leading zeros
    std::u32string cell = rest.starts_with('"') ? take_quoted(rest, line) : U"";
    for (; !rest.empty() && !ends_cell(rest.front()); rest.remove_prefix(1)) cell += rest.front();
    if (separator != ' ' || !cell.empty()) tabs.put(row, column++, to_utf8(cell));
    if (rest.starts_with('\n')) {
      row = ++line;
      column = 0;
    }
    if (!rest.empty()) rest.remove_prefix(1);
  }
  return std::move(tabs.finish().front());
}

std::string csv_text(std::string_view text) {
  std::string cell = printable(text);
  if (folded(cell).find_first_of("=+-@") == 0) cell.insert(0, "'");
  return has_any_of(cell, ",;\"") ? "\"" + replace_all(cell, "\"", "\"\"") + "\"" : cell;
}

}  // namespace dsdrill
