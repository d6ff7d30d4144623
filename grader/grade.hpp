#pragma once

#include "common/system/files.hpp"
#include "common/system/parallel.hpp"
#include "grader/grades.hpp"
#include "grader/intake/sources.hpp"

namespace dsdrill {

struct GradingOptions {
  Lang lang = Lang::en;
  bool latest = false;            ///< of a student's different sheets, take the one with the latest date
  std::vector<fs::path> marks{};  ///< spreadsheets of the teacher's points; a later one overrides an earlier
};

/// Throws InputError if a spreadsheet of points cannot be read.
Grades grade_sources(const fs::path& folder, const Set& set, const std::vector<Source>& sources,
                     const GradingOptions& options, const Progress& progress);

}  // namespace dsdrill
