#pragma once

#include <string>
#include <vector>

#include "common/system/files.hpp"

namespace dsdrill {

/// A row of a gradebook.csv, with its marks as they were written: a number, "unmarked" or nothing.
struct StoredRow {
  std::string student;
  std::string name;
  std::vector<std::string> marks;  ///< one for each question
  std::string total;
  std::string group;
  std::string status;
};

/// From the text of a gradebook.csv of any release. Throws InputError.
std::vector<StoredRow> parse_gradebook(std::string bytes);

/// The one in a report's folder. Throws InputError naming the file.
std::vector<StoredRow> read_gradebook(const fs::path& report);

/// A heading and a line for each student whose marks differ; nothing if none do. Many students who only
/// got their first points are counted instead.
std::vector<Text> changed_marks(const std::vector<StoredRow>& before, const std::vector<StoredRow>& now);

}  // namespace dsdrill
