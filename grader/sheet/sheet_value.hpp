#pragma once

#include "common/yaml/yaml.hpp"
#include "grader/sheet/sheet.hpp"

namespace dsdrill {

/// One value from what follows its key and the lines that continue it. Valid YAML means what it says;
/// anything else is passed on as typed, less its comments.
SheetValue read_sheet_value(const std::vector<std::string_view>& lines);

SheetValue sheet_value_of(const Yaml& node);

/// Whether a value is "|" or ">", so that the deeper lines after it are text whatever they hold.
bool opens_block(std::string_view first_line);

}  // namespace dsdrill
