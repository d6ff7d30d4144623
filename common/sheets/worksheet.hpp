#pragma once

#include <string>
#include <vector>

#include "common/text/numbers.hpp"
#include "common/text/strings.hpp"

namespace dsdrill {

struct WorksheetRow {
  Int number;  ///< as the user's editor counts it
  std::vector<std::string> cells;

  /// Trimmed; empty past the end of the row.
  [[nodiscard]] std::string_view cell(std::size_t column) const {
    return column < cells.size() ? trim(cells[column]) : "";
  }
};

using Worksheet = std::vector<WorksheetRow>;

}  // namespace dsdrill
