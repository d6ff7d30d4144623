#pragma once

#include <string_view>

#include "grader/sheet/sheet.hpp"

namespace dsdrill {

/// Reads YAML, JSON and what students take for YAML, from UTF-8 with \n line ends. Each answer is read on its
/// own, so a slip in one cannot reach another. Throws InputError if the text is no sheet or passes a limit.
Sheet parse_sheet(std::string_view text);

}  // namespace dsdrill
