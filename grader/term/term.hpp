#pragma once

#include <map>

#include "grader/term/past_report.hpp"

namespace dsdrill {

struct TermStudent {
  struct Work {
    std::optional<double> score;  ///< out of 100
    Text pending;                 ///< why work that was handed in has no score yet
  };
  struct Tally {
    double earned = 0;
    double offered = 0;
  };

  std::string id;
  std::string name;
  std::string group;
  std::vector<Work> work;                  ///< for each set
  std::map<const Topic*, Tally> by_topic;  ///< over the questions that have been marked
};

struct Term {
  std::vector<std::string> sets;  ///< their headings, all different
  std::vector<TermStudent> students;
  std::vector<Text> warnings;
};

/// Students are matched by id. Reports of one title that share no student, as when each class was graded
/// apart, are one set.
Term join_reports(const std::vector<PastReport>& reports);

}  // namespace dsdrill
