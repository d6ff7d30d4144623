#pragma once

#include <string>
#include <vector>

#include "common/sheets/worksheet.hpp"

namespace dsdrill {

/// A formula gives its stored result, or its own text if it has none. Throws InputError.
std::vector<Tab> xlsx_tabs(std::string bytes);

/// The comment among a workbook's properties; empty if it has none or is no xlsx.
std::string xlsx_comment(std::string bytes);

}  // namespace dsdrill
