#pragma once

#include "generator/roster/roster_list.hpp"

namespace dsdrill::roster {

/// Whether some column holds numbers that differ from row to row and are more than row numbers.
bool has_numbered_column(const Worksheet& rows);

/// The columns of a list without headings, by what they hold; none if it is not a list. Throws InputError,
/// showing both, if two readings remain.
std::vector<Block> blocks_by_content(const Worksheet& rows);

}  // namespace dsdrill::roster
