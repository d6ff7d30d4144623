#include "problems/marking/caret.hpp"

#include <algorithm>

#include "common/text/unicode.hpp"

namespace dsdrill {

Caret Caret::in(std::string_view typed, Int place) {
  constexpr Int context = 28;
  const std::u32string text = visible(typed);
  const Int at = std::min<Int>(place, std::ssize(text));
  const auto on_the_line = [&](Int k) { return k >= 0 && k < std::ssize(text) && text[k] != '\n'; };
  Int start = at;
  while (on_the_line(start - 1) && at - start < context) --start;
  Int end = at;
  while (on_the_line(end) && end - at < context) ++end;

  const auto piece = [&](Int from, Int to) { return printable(to_utf8(text.substr(from, to - from))); };
  const std::string before = (on_the_line(start - 1) ? "…" : "") + piece(start, at);
  return {.line = before + piece(at, end) + (on_the_line(end) ? "…" : ""),
          .column = columns(before),
          .row = std::count(text.begin(), text.begin() + at, U'\n')};
}

std::string Caret::lines() const { return line.empty() ? "" : line + "\n" + std::string(column, ' ') + "^"; }

}  // namespace dsdrill
