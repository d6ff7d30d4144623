#pragma once

#include <string>
#include <vector>

#include "common/sheets/worksheet.hpp"

namespace dsdrill {

/// The visible sheets of a workbook. Numbers come as their digits, zero-padded where the cell's
/// format pads them; one too long for a spreadsheet to have kept comes in E notation. Throws InputError.
std::vector<Worksheet> read_xlsx(std::string bytes);

}  // namespace dsdrill
