#pragma once

#include <string_view>

#include "grader/sheet/sheet.hpp"

namespace dsdrill {

/// Reads YAML, JSON and what students take for YAML, from UTF-8 with \n line ends. Each answer is read on its
/// own, so a slip in one cannot reach another. Throws NoSheet, or another InputError if the text passes a
/// limit.
Sheet parse_sheet(std::string_view text, const Outline& outline = {});

}  // namespace dsdrill
