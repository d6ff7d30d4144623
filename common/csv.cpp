#include <algorithm>

#include "common/spreadsheet.hpp"
#include "common/unicode.hpp"

namespace dsdrill {
namespace {

/// The separator that the most lines have; a blank if hardly any has one.
char32_t find_separator(std::u32string_view text) {
  char32_t best = ' ';
  Int most = 0;
  Int filled_lines = 0;
  for (const char32_t candidate : std::u32string_view(U"\t,;，；|")) {
    Int lines = 0;
    bool quoted = false;
    bool seen = false;
    char32_t previous = '\n';
    filled_lines = 0;
    for (const char32_t c : text) {
      if (previous == '\n' && c != '\n') ++filled_lines;
      if (c == '"') quoted = !quoted;
      if (c == '\n') seen = quoted = false;
      if (c == candidate && !quoted && !std::exchange(seen, true)) ++lines;
      previous = c;
    }
    if (lines > most) {
      most = lines;
      best = candidate;
    }
  }
  return most * 3 >= filled_lines ? best : ' ';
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

Worksheet read_delimited(std::string_view text) {
  const std::u32string characters = visible(text);
  std::u32string_view rest = characters;
  Int line = 1;
  char32_t separator = find_separator(rest);
  if (rest.starts_with(U"sep=") && rest.size() > 5 && rest[5] == '\n') {
    separator = rest[4];
    rest.remove_prefix(5);
  }
  const auto ends_cell = [&](char32_t c) {
    return c == '\n' || c == separator ||
           ((separator == ' ' || separator == ',' || separator == U'，') && fold(c) == fold(separator) &&
            c != U'、');
  };

  Worksheet rows{{line, {}}};
  while (!rest.empty()) {
    while (rest.starts_with(' ')) rest.remove_prefix(1);
    if (rest.starts_with(U"=\"")) rest.remove_prefix(1);  // how exports keep leading zeros
    std::u32string cell = rest.starts_with('"') ? take_quoted(rest, line) : U"";
    for (; !rest.empty() && !ends_cell(rest.front()); rest.remove_prefix(1)) cell += rest.front();
    if (separator != ' ' || !cell.empty()) rows.back().cells.push_back(to_utf8(cell));
    if (rest.starts_with('\n')) rows.push_back({++line, {}});
    if (!rest.empty()) rest.remove_prefix(1);
  }
  return rows;
}

std::string csv_text(std::string_view text) {
  std::string cell = printable(text);
  if (folded(cell).find_first_of("=+-@") == 0) cell.insert(0, "'");
  return cell.find_first_of(",;\"") == std::string::npos ? cell
                                                         : "\"" + replace_all(cell, "\"", "\"\"") + "\"";
}

}  // namespace dsdrill
