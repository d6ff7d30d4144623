#pragma once

#include "grader/report/stored_gradebook.hpp"
#include "problems/model/topic.hpp"

namespace dsdrill {

/// What a term's gradebook needs of a report's folder.
struct PastReport {
  struct Item {
    double points;
    const Topic* topic;  ///< null for a teacher's own question
  };

  std::string folder;
  std::string title;
  Lang lang = Lang::en;
  double full = 0;
  std::vector<Item> questions;
  std::vector<StoredRow> rows;
};

/// From the gradebook.csv and report.html that every release writes, so that the set is not needed. `path` is
/// the folder or a file in it. Throws InputError naming the file.
PastReport read_past_report(const fs::path& path);

}  // namespace dsdrill
