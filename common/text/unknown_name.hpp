#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "common/text/text.hpp"

namespace dsdrill {

/// "Unknown kind 'nxet'. Did you mean 'next'?", or the known names when none is close.
Text unknown_name(const Text& what, std::string_view name, const std::vector<std::string>& known);
Text unknown_language(std::string_view name);

}  // namespace dsdrill
