#pragma once

#include <vector>

#include "problems/answers/reading/rows.hpp"
#include "problems/answers/shapes/table.hpp"

namespace dsdrill {

/// Whether a table was typed with some of its numbers not parted, as in "01123" or "-10 012".
bool is_run_together(const std::vector<Entry>& entries, const Table& key);

/// The cells, if there is one sensible way to divide the digits; one for each digit if there is none.
/// Throws Unreadable if there are several.
std::vector<Int> divide_digits(const std::vector<Entry>& entries, const Table& key);

}  // namespace dsdrill
