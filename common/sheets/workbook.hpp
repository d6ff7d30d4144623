#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "common/sheets/worksheet.hpp"

namespace dsdrill {

/// Any spreadsheet, known by its content: xlsx, binary xls, XML Spreadsheet 2003, the tables of a web page,
/// or delimited text. Throws InputError, without the file's name.
std::vector<Tab> read_workbook(std::string bytes);

/// Whether it is a file that only a spreadsheet program writes: one of the first three.
bool is_workbook(std::string_view bytes);

}  // namespace dsdrill
