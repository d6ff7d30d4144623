#pragma once

#include <string>
#include <string_view>

namespace dsdrill {

/// Mends the slips of a hand-typed settings file, keeping its line numbers: full-width colons and
/// commas, no space after a colon, tab and ideographic indents, curly quotes.
std::string mend_yaml(std::string_view text);

}  // namespace dsdrill
