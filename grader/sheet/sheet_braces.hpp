#pragma once

#include <optional>
#include <vector>

#include "grader/sheet/sheet.hpp"
#include "grader/sheet/sheet_lines.hpp"

namespace dsdrill {

/// A sheet in JSON or in YAML's braces, where lines mean nothing. None if it is not one, or is a broken one
/// that can be read line by line. Throws InputError.
std::optional<Sheet> read_braced(const std::vector<Line>& lines, const Outline& outline);

}  // namespace dsdrill
