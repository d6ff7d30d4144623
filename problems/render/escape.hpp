#pragma once

#include <string>
#include <string_view>

#include "common/text/unicode.hpp"

namespace dsdrill::html {

inline void add_escaped(std::string& out, char c) {
  switch (c) {
    case '&': out += "&amp;"; break;
    case '<': out += "&lt;"; break;
    case '>': out += "&gt;"; break;
    case '"': out += "&quot;"; break;
    default: out += c;
  }
}

/// For HTML, SVG and XML, in text and in quoted attributes.
inline std::string escape(std::string_view text) {
  std::string out;
  out.reserve(text.size());
  for (const char c : printable(text, true)) add_escaped(out, c);
  return out;
}

}  // namespace dsdrill::html
