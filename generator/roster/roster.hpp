#pragma once

#include "common/system/files.hpp"
#include "problems/set/set.hpp"

namespace dsdrill {

/// A paper for each student of an xlsx, CSV, TSV or plain-text roster. Throws InputError naming the
/// file and row.
std::vector<Set::Paper> read_roster(const fs::path& file);

}  // namespace dsdrill
