#include "grader/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <span>

namespace dsdrill {

std::vector<QuestionStatistics> question_statistics(const Set& set,
                                                    const std::vector<Submission>& submissions) {
  constexpr std::size_t smallest_class = 4;
  std::vector<std::pair<double, const Submission*>> ranked;
  ranked.reserve(submissions.size());
  for (const Submission& submission : submissions) ranked.emplace_back(submission.score(), &submission);
  std::ranges::stable_sort(ranked, {}, [](const auto& entry) { return entry.first; });
  const std::span all(ranked);
  const auto group = static_cast<std::size_t>(std::lround(0.27 * static_cast<double>(all.size())));

  std::vector<QuestionStatistics> statistics(set.questions.size());
  for (Int question = 0; question < std::ssize(statistics); ++question) {
    const double worth = set.questions[question].worth();
    if (worth == 0 || all.empty()) continue;
    const auto share = [&](auto students) {
      double sum = 0;
      for (const auto& [total, submission] : students) sum += submission->score_of(question);
      return sum / worth / static_cast<double>(students.size());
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
  std::vector<CommonMistake> all;
  all.reserve(found.size());
  for (auto& [key, mistake] : found) all.push_back(std::move(mistake));
  std::ranges::stable_sort(all, std::greater(),
                           [](const CommonMistake& mistake) { return mistake.made_by.size(); });
  return all;
}

std::vector<Coincidence> coincidences(const std::vector<Submission>& submissions) {
  constexpr double tolerated = 0.01;  // expected false entries for one student
  constexpr std::size_t most_owners = 30;
  // Whose key each answer is, part by part.
  std::map<std::pair<std::size_t, std::uint64_t>, std::vector<const Submission*>> owners;
  for (const Submission& submission : submissions) {
    for (std::size_t part = 0; part < submission.parts.size(); ++part)
      owners[{part, fingerprint(submission.parts[part].expected)}].push_back(&submission);
  }

  std::vector<Coincidence> all;
  for (const Submission& writer : submissions) {
    struct Evidence {
      std::vector<std::string> slots;
      double chance = 1;
    };
    std::map<const Submission*, Evidence> by_classmate;
    const auto unexplained = static_cast<double>(
        std::ranges::count_if(writer.parts, [](const GradedPart& part) { return part.chance < 1; }));
    for (std::size_t at = 0; at < writer.parts.size(); ++at) {
      const GradedPart& part = writer.parts[at];
      const auto found = part.chance < 1 ? owners.find({at, part.value}) : owners.end();
      if (found == owners.end() || found->second.size() > most_owners) continue;
      for (const Submission* classmate : found->second) {
        if (classmate->paper == writer.paper) continue;
        auto& [slots, chance] = by_classmate[classmate];
        // Times the ways of picking this many of the unexplained answers.
        const auto matched = static_cast<double>(slots.size());
        chance *= part.chance * (unexplained - matched) / (matched + 1);
        slots.push_back(part.slot);
      }
    }
    // A classmate who shares only some of the same answers explains nothing more.
    std::size_t most = 0;
    for (const auto& [classmate, evidence] : by_classmate) most = std::max(most, evidence.slots.size());
    for (auto& [classmate, evidence] : by_classmate) {
      const bool eclipsed =
          evidence.slots.size() < most &&
          std::ranges::any_of(by_classmate, [&, &slots = evidence.slots](const auto& other) {
            const std::vector<std::string>& theirs = other.second.slots;
            return theirs.size() > slots.size() && std::ranges::all_of(slots, [&](const std::string& slot) {
                     return std::ranges::count(theirs, slot) > 0;
                   });
          });
      if (!eclipsed && evidence.chance * static_cast<double>(submissions.size() - 1) < tolerated)
        all.push_back({&writer, classmate, evidence.slots});
    }
  }
  return all;
}

}  // namespace dsdrill
