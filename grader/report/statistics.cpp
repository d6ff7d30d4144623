#include "grader/report/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <span>
#include <tuple>

#include "common/lists.hpp"
#include "grader/report/gradebook.hpp"

namespace dsdrill {
namespace {

constexpr double rounding_slack = 1e-9;

}  // namespace

std::vector<double> final_scores(const std::vector<Submission>& submissions) {
  std::vector<double> scores;
  for (const Submission& submission : submissions) {
    if (submission.unmarked() == 0) scores.push_back(submission.score());
  }
  return scores;
}

std::optional<ScoreSummary> summarise(std::vector<double> scores, double full) {
  constexpr double pass_mark = 0.6;
  if (scores.empty()) return std::nullopt;
  const auto count = static_cast<double>(scores.size());
  const double mean = sum(scores) / count;
  std::ranges::sort(scores);
  const auto passed = std::ranges::count_if(
      scores, [&](double score) { return hundredths(score) + rounding_slack >= pass_mark * full; });
  return ScoreSummary{.count = std::ssize(scores),
                      .mean = mean,
                      .median = (scores[scores.size() / 2] + scores[(scores.size() - 1) / 2]) / 2,
                      .lowest = scores.front(),
                      .highest = scores.back(),
                      .deviation = std::sqrt(
                          sum(scores, [&](double score) { return (score - mean) * (score - mean); }) / count),
                      .pass_rate = static_cast<double>(passed) / count};
}

std::optional<ScoreSummary> summarise(const Set& set, const std::vector<Submission>& submissions) {
  return summarise(final_scores(submissions), set.full_score());
}

std::vector<QuestionStatistics> question_statistics(const Set& set,
                                                    const std::vector<Submission>& submissions) {
  constexpr std::size_t smallest_class = 4;
  using Ranked = std::pair<double, const Submission*>;
  std::vector<Ranked> ranked;
  for (const Submission& one : submissions) {
    if (one.unmarked() == 0) ranked.emplace_back(one.score(), &one);
  }
  std::ranges::stable_sort(ranked, {}, &Ranked::first);
  const std::span all(ranked);
  const auto group = static_cast<std::size_t>(std::lround(0.27 * static_cast<double>(all.size())));

  std::vector<QuestionStatistics> statistics(set.questions.size());
  for (Int question = 0; question < std::ssize(statistics); ++question) {
    const double worth = set.questions[question].worth();
    if (worth == 0) continue;
    double earned = 0;
    double offered = 0;
    for (const Submission& one : submissions) {
      if (is_unmarked(one, question)) continue;
      earned += one.score_of(question);
      offered += worth;
    }
    if (offered > 0) statistics[question].facility = earned / offered;
    const auto share = [&](auto students) {
      return sum(students, [&](const Ranked& student) { return student.second->score_of(question); }) /
             worth / static_cast<double>(students.size());
    };
    if (all.size() >= smallest_class)
      statistics[question].discrimination = share(all.last(group)) - share(all.first(group));
  }
  return statistics;
}

std::vector<Int> histogram(const std::vector<double>& scores, double full) {
  constexpr Int bins = 10;
  std::vector<Int> counts(bins);
  for (const double score : scores)
    ++counts[full > 0 ? std::min(bins - 1, static_cast<Int>(hundredths(score) / full * bins + rounding_slack))
                      : 0];
  return counts;
}

std::vector<CommonMistake> common_mistakes(const Set& set, const std::vector<Submission>& submissions) {
  // One id may have a wording for each concept.
  std::map<std::tuple<Int, std::string_view, std::string_view>, CommonMistake> found;
  for (const Submission& submission : submissions) {
    for (const GradedPart& part : submission.parts) {
      if (part.mistake == nullptr || set.questions[part.question].is_void) continue;
      CommonMistake& mistake = found
                                   .try_emplace({part.question, part.mistake->id, part.mistake->done.en},
                                                CommonMistake{part.question, part.mistake})
                                   .first->second;
      const auto ends = [&](const auto& students) {
        return !students.empty() && students.back() == &submission;
      };
      if (ends(mistake.certain)) continue;
      if (ends(mistake.likely)) mistake.likely.pop_back();  // by another part of the question
      (part.certain ? mistake.certain : mistake.likely).push_back(&submission);
    }
  }
  std::vector<CommonMistake> all = mapped(found, [](const auto& entry) { return entry.second; });
  std::ranges::stable_sort(all, std::greater(), [](const CommonMistake& mistake) {
    return std::pair(mistake.certain.size() + mistake.likely.size(), mistake.certain.size());
  });
  return all;
}

}  // namespace dsdrill
