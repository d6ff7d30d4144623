#pragma once

#include <string_view>
#include <vector>

#include "common/sheets/worksheet.hpp"

namespace dsdrill {

/// A workbook of Excel 95 to 2003, read by FreeXL. Throws InputError.
std::vector<Tab> binary_xls_tabs(std::string_view bytes);

/// Decoded text in the format "XML Spreadsheet 2003". Throws InputError.
std::vector<Tab> xml_2003_tabs(std::string_view text);

}  // namespace dsdrill
