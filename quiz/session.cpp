#include "quiz/session.hpp"

#include <algorithm>

#include "common/lists.hpp"

namespace dsdrill::quiz {

bool Outcome::right() const {
  return std::ranges::all_of(marks, [](const Mark& mark) { return mark.verdict == Verdict::correct; });
}

double Outcome::credit() const { return sum(marks, &Mark::credit) / static_cast<double>(marks.size()); }

Outcome assess(const Question& question, const Entries& typed) {
  return {mark_question(question, typed, Scoring::partial)};
}

Outcome Session::record(const Question& question, const Entries& typed, bool hinted) {
  Outcome outcome = assess(question, typed);
  Attempt attempt{.time = now(),
                  .skill = skill_name(question),
                  .recipe = Recipe::of(question),
                  .asked = asked_text(question),
                  .typed = typed};
  if (outcome.right()) attempt.grade = hinted ? fsrs::Grade::hard : fsrs::Grade::good;
  const auto named =
      std::ranges::find_if(outcome.marks, [](const Mark& mark) { return mark.mistake != nullptr; });
  if (named != outcome.marks.end()) {
    attempt.follow_up = named->mistake->id;
    attempt.mistakes.push_back({attempt.follow_up, named->mistake->done});
  }
  history_->record(attempt);

  ++tally_.answered;
  if (outcome.right()) {
    ++tally_.right;
  } else if (!contains(tally_.missed_skills, attempt.skill)) {
    tally_.missed_skills.push_back(attempt.skill);
  }
  return outcome;
}

std::vector<std::string> Session::weakest() const {
  constexpr std::size_t most_named = 3;
  const Standings& standings = history_->standings();
  std::vector<std::string> skills = tally_.missed_skills;
  std::ranges::stable_sort(skills, {}, [&](const std::string& skill) {
    return standings.contains(skill) ? standings.at(skill).recent : 0;
  });
  skills.resize(std::min(most_named, skills.size()));
  return skills;
}

}  // namespace dsdrill::quiz
