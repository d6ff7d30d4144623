#pragma once

#include "common/system/files.hpp"
#include "problems/set/set.hpp"

namespace dsdrill {

struct Roster {
  std::vector<Set::Paper> papers;  ///< one for each student
  /// What was read, a sentence each: the sheets and columns, the students, and every row passed over.
  std::vector<Text> account;
};

/// From any spreadsheet or a pasted list. Throws InputError naming the row.
Roster parse_roster(std::string bytes);

/// The same, with the file's name in an error.
Roster read_class_roster(const fs::path& file);

}  // namespace dsdrill
