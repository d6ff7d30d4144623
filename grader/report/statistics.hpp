#pragma once

#include "grader/grade.hpp"

/// What a class's marks say. docs/reports.md gives the definitions. An answer that is still unmarked counts
/// nowhere, and neither does the total of its sheet.
namespace dsdrill {

/// The totals that are final.
std::vector<double> final_scores(const std::vector<Submission>& submissions);

struct ScoreSummary {
  Int count;
  double mean;
  double median;
  double lowest;
  double highest;
  double deviation;  ///< of the scores as a whole population
  double pass_rate;  ///< the share that have 60% of the full score
};

/// None if there is no score.
std::optional<ScoreSummary> summarise(std::vector<double> scores, double full);
std::optional<ScoreSummary> summarise(const Set& set, const std::vector<Submission>& submissions);

struct QuestionStatistics {
  std::optional<double> facility;  ///< the mean share of its points earned
  /// That share among the top 27% by total, less that among the bottom 27%. None for a very small class.
  std::optional<double> discrimination;
};

std::vector<QuestionStatistics> question_statistics(const Set& set,
                                                    const std::vector<Submission>& submissions);

/// How many scored in each tenth of the full score; the last includes full marks.
std::vector<Int> histogram(const std::vector<double>& scores, double full);

struct CommonMistake {
  Int question;
  const Method* method;
  std::vector<const Submission*> certain{};  ///< who made it beyond reasonable doubt
  std::vector<const Submission*> likely{};
};

/// The commonest first.
std::vector<CommonMistake> common_mistakes(const Set& set, const std::vector<Submission>& submissions);

}  // namespace dsdrill
