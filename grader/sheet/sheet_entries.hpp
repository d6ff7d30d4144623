#pragma once

#include <vector>

#include "grader/sheet/sheet.hpp"
#include "grader/sheet/sheet_lines.hpp"

namespace dsdrill {

/// Gives each of `lines` to a field, an answer or the remarks. `text` is all the lines as typed, from which
/// open answers are taken. Throws InputError.
Sheet read_entries(const std::vector<Line>& lines, const std::vector<std::string_view>& text,
                   const Outline& outline);

}  // namespace dsdrill
