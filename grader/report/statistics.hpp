#pragma once

#include "grader/grade.hpp"

/// What a class's marks say. docs/teachers.md gives the definitions.
namespace dsdrill {

/// Of at least one submission.
double mean_score(const std::vector<Submission>& submissions);
double median_score(const std::vector<Submission>& submissions);

struct QuestionStatistics {
  double facility = 0;  ///< the mean share of its points earned
  /// That share among the top 27% by total, less that among the bottom 27%. None for a very small class.
  std::optional<double> discrimination;
};

std::vector<QuestionStatistics> question_statistics(const Set& set,
                                                    const std::vector<Submission>& submissions);

/// How many scored in each tenth of the full score; the last includes full marks.
std::vector<Int> histogram(const Set& set, const std::vector<Submission>& submissions);

struct CommonMistake {
  Int question;
  const Method* method;
  std::vector<const Submission*> made_by;
};

/// The commonest first.
std::vector<CommonMistake> common_mistakes(const Set& set, const std::vector<Submission>& submissions);

}  // namespace dsdrill
