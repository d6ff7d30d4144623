#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "common/files.hpp"

namespace dsdrill {

struct SpreadsheetRow {
  Int number;  ///< as the user's editor counts it
  std::vector<std::string> cells;
};

using Worksheet = std::vector<SpreadsheetRow>;

/// The visible sheets of a workbook. Numbers come as their digits, zero-padded where the cell's
/// format pads them; one too long for a spreadsheet to have kept comes in E notation.
std::vector<Worksheet> read_xlsx(std::string bytes);

/// Decoded text whose cells are parted by tabs, commas, semicolons, bars or blanks.
Worksheet read_delimited(std::string_view text);

/// A CSV cell that a spreadsheet will not run as a formula.
std::string csv_text(std::string_view text);

}  // namespace dsdrill
