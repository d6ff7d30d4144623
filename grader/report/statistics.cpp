#include "grader/report/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <span>

#include "common/lists.hpp"

namespace dsdrill {

double mean_score(const std::vector<Submission>& submissions) {
  return sum(submissions, &Submission::score) / static_cast<double>(submissions.size());
}

double median_score(const std::vector<Submission>& submissions) {
  std::vector<double> scores = mapped(submissions, &Submission::score);
  std::ranges::sort(scores);
  return (scores[scores.size() / 2] + scores[(scores.size() - 1) / 2]) / 2;
}

std::vector<QuestionStatistics> question_statistics(const Set& set,
                                                    const std::vector<Submission>& submissions) {
  constexpr std::size_t smallest_class = 4;
  using Ranked = std::pair<double, const Submission*>;
  auto ranked = mapped(submissions, [](const Submission& one) { return Ranked(one.score(), &one); });
  std::ranges::stable_sort(ranked, {}, &Ranked::first);
  const std::span all(ranked);
  const auto group = static_cast<std::size_t>(std::lround(0.27 * static_cast<double>(all.size())));

  std::vector<QuestionStatistics> statistics(set.questions.size());
  for (Int question = 0; question < std::ssize(statistics); ++question) {
    const double worth = set.questions[question].worth();
    if (worth == 0 || all.empty()) continue;
    const auto share = [&](auto students) {
      return sum(students, [&](const Ranked& student) { return student.second->score_of(question); }) /
             worth / static_cast<double>(students.size());
    };
    statistics[question].facility = share(all);
    if (all.size() >= smallest_class)
      statistics[question].discrimination = share(all.last(group)) - share(all.first(group));
  }
  return statistics;
}

std::vector<Int> histogram(const Set& set, const std::vector<Submission>& submissions) {
  constexpr Int bins = 10;
  std::vector<Int> counts(bins);
  const double full = set.full_score();
  for (const Submission& submission : submissions) {
    ++counts[full > 0 ? std::min(bins - 1, static_cast<Int>(submission.score() / full * bins + 1e-9)) : 0];
  }
  return counts;
}

std::vector<CommonMistake> common_mistakes(const Set& set, const std::vector<Submission>& submissions) {
  std::map<std::pair<Int, std::string_view>, CommonMistake> found;
  for (const Submission& submission : submissions) {
    for (const GradedPart& part : submission.parts) {
      if (part.mistake == nullptr || set.questions[part.question].is_void) continue;
      auto& made_by =
          found.try_emplace({part.question, part.mistake->id}, CommonMistake{part.question, part.mistake, {}})
              .first->second.made_by;
      if (made_by.empty() || made_by.back() != &submission) made_by.push_back(&submission);
    }
  }
  std::vector<CommonMistake> all = mapped(found, [](const auto& entry) { return entry.second; });
  std::ranges::stable_sort(all, std::greater(),
                           [](const CommonMistake& mistake) { return mistake.made_by.size(); });
  return all;
}

}  // namespace dsdrill
