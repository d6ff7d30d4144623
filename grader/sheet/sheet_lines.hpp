#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "grader/sheet/sheet_key.hpp"

namespace dsdrill {

struct Line {
  std::string_view text;
  Int number;
  Int indent;
  bool after_gap;  ///< a blank line or a comment stands before it
  std::optional<SheetKey> key;
};

/// The lines that are not blank, comments or fences. They point into `text`.
std::vector<Line> content_lines(std::string_view text);

}  // namespace dsdrill
