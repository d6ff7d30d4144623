#pragma once

#include <string>
#include <string_view>

#include "common/sheets/worksheet.hpp"

namespace dsdrill {

/// Decoded text whose cells are parted by tabs, commas, semicolons, bars or blanks. Throws InputError.
Tab read_delimited(std::string_view text);

/// A CSV cell that a spreadsheet will not run as a formula.
std::string csv_text(std::string_view text);

}  // namespace dsdrill
