#include "problems/render/markup.hpp"

#include <algorithm>

#include "common/text/unicode.hpp"

namespace dsdrill {

std::string Html::escaped(std::string_view text) {
  const auto harmless = [](char c) {
    return c >= ' ' && c <= '~' && c != '&' && c != '<' && c != '>' && c != '"';
  };
  if (std::ranges::all_of(text, harmless)) return std::string(text);
  std::string out;
  out.reserve(text.size() + 16);
  for (const char c : printable(text, true)) {
    switch (c) {
      case '&': out += "&amp;"; break;
      case '<': out += "&lt;"; break;
      case '>': out += "&gt;"; break;
      case '"': out += "&quot;"; break;
      default: out += c;
    }
  }
  return out;
}

Html html::escape(std::string_view text) {
  Html escaped;
  escaped.add_text(text);
  return escaped;
}

Html html::join(const std::vector<Html>& pieces, std::string_view separator) {
  const Html between = escape(separator);
  Html all;
  for (const Html& piece : pieces) {
    if (&piece != pieces.data()) all += between;
    all += piece;
  }
  return all;
}

}  // namespace dsdrill
