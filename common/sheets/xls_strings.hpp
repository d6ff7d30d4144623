#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace dsdrill {

/// A binary workbook's table of shared strings, from the data of its record and of those that continue it.
/// None if it is cut short.
std::optional<std::vector<std::string>> xls_shared_strings(const std::vector<std::string_view>& records);

}  // namespace dsdrill
