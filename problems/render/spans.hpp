#pragma once

#include <string_view>
#include <vector>

namespace dsdrill {

/// A stretch of a paragraph that is set in one way.
struct Span {
  enum class Style { plain, code, subscript, math, line_end };
  Style style;
  std::string_view text;
};

/// A paragraph cut at its marks and line ends.
std::vector<Span> spans_of(std::string_view paragraph);

}  // namespace dsdrill
