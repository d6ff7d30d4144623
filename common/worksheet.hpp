#pragma once

#include <string>
#include <vector>

#include "common/numbers.hpp"

namespace dsdrill {

struct WorksheetRow {
  Int number;  ///< as the user's editor counts it
  std::vector<std::string> cells;
};

using Worksheet = std::vector<WorksheetRow>;

}  // namespace dsdrill
