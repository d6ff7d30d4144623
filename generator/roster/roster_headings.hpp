#pragma once

#include "generator/roster/roster_list.hpp"

namespace dsdrill::roster {

/// The rows, cut at each row of headings; none if no row heads a column of ids.
std::vector<Section> headed_sections(const Worksheet& rows);

/// The first row, if there is one, that heads a column of names.
const WorksheetRow* name_headings(const Worksheet& rows);

}  // namespace dsdrill::roster
