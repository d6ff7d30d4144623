#pragma once

#include "common/sheets/worksheet.hpp"
#include "common/text/strings.hpp"

namespace dsdrill {

/// Where a roster has its students. A column that it lacks is `absent`.
struct RosterColumns {
  std::size_t id = absent;
  std::size_t name = absent;
  std::size_t first_row = 0;
  bool headed = false;
};

/// By its headings, else by what its cells hold. Throws InputError if it has headings and none for ids.
RosterColumns find_columns(const Worksheet& rows);

/// The column that this row heads as that of the ids.
std::size_t id_heading_in(const WorksheetRow& row);

bool looks_like_id(std::string_view cell);

}  // namespace dsdrill
