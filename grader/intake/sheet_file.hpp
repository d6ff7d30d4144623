#pragma once

#include <string_view>

#include "common/system/files.hpp"
#include "grader/sheet/sheet.hpp"

namespace dsdrill {

inline constexpr std::size_t largest_sheet = megabyte;

/// Reads YAML, JSON and what students take for YAML. Each answer is read on its own, so a slip in one
/// cannot reach another. Throws InputError if the file is no sheet or passes a limit.
Sheet read_sheet(std::string_view bytes);

}  // namespace dsdrill
