#pragma once

#include "common/system/files.hpp"
#include "common/system/parallel.hpp"
#include "problems/set/set.hpp"

namespace dsdrill {

struct Exported {
  Int questions = 0;
  std::vector<Text> warnings;
};

/// Writes Moodle XML: a category for each slot that is not void, holding its different questions.
/// Throws InputError, leaving any earlier file as it was.
Exported export_moodle(const fs::path& folder, const Set& set, Lang lang, const fs::path& file,
                       const Progress& progress);

}  // namespace dsdrill
