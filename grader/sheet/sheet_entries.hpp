#pragma once

#include <vector>

#include "grader/sheet/sheet.hpp"
#include "grader/sheet/sheet_lines.hpp"

namespace dsdrill {

/// Gives each line to a key: its own, or the last if it continues that one's value. Throws InputError.
Sheet read_entries(const std::vector<Line>& lines);

}  // namespace dsdrill
