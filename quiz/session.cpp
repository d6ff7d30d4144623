#include "quiz/session.hpp"

#include <algorithm>

#include "common/lists.hpp"

namespace dsdrill::quiz {
namespace {

/// Notes as fact only the mistakes that are certain, or that alone explain both this answer and the last.
/// Any other cause is only followed up.
void note_causes(Attempt& attempt, Outcome& outcome, std::string_view suspected) {
  const auto note = [&](const Method* method) {
    if (!contains(attempt.mistakes, method->id, &Cause::id))
      attempt.mistakes.push_back({std::string(method->id), method->done});
  };
  for (const Mark& mark : outcome.marks) {
    if (mark.mistake == nullptr) continue;
    std::vector<const Method*> causes = mark.certain ? std::vector{mark.mistake} : mark.doubts;
    std::vector<const Method*> repeated = causes;
    std::erase_if(repeated, [&](const Method* cause) { return !contains(split(suspected, ' '), cause->id); });
    if (mark.certain) {
      note(mark.mistake);
      for (const Method* other : mark.also) note(other);
    } else if (repeated.size() == 1) {
      causes = repeated;
      note(causes[0]);
      outcome.settled = tr("连续两题的答案都指向同一个原因：你{}。",
                           "Two answers in a row point to one cause: you have {}.", causes[0]->done);
    }
    if (attempt.follow_up.empty()) attempt.follow_up = join(mapped<std::string>(causes, &Method::id), " ");
  }
}

}  // namespace

bool is_blank(const Entries& typed) {
  return std::ranges::all_of(typed, [](const std::string& text) { return trim(text).empty(); });
}

bool Outcome::right() const {
  return std::ranges::all_of(marks, [](const Mark& mark) { return mark.verdict == Verdict::correct; });
}

double Outcome::credit() const { return sum(marks, &Mark::credit) / static_cast<double>(marks.size()); }

Text Outcome::deduction(Int part, double points) const {
  const Mark& mark = marks.at(part);
  return with_points_lost(mark.deduction, points * (1 - mark.credit) / static_cast<double>(marks.size()));
}

Outcome assess(const Question& question, const Entries& typed) {
  return {mark_question(question, typed, Scoring::deduct)};
}

Outcome Session::record(const Question& question, const Entries& typed, Circumstances circumstances) {
  Outcome outcome = assess(question, typed);
  Attempt attempt{circumstances.time, skill_name(question), Recipe::of(question), typed};
  if (outcome.right()) attempt.grade = circumstances.hinted ? fsrs::Grade::hard : fsrs::Grade::good;
  // A guess among options fits a cause too often for a second fit to prove it.
  const Standings& standings = history_->standings();
  const bool evidence = circumstances.fresh && !question.is_choice() && standings.contains(attempt.skill);
  note_causes(attempt, outcome, evidence ? standings.at(attempt.skill).follow_up : "");
  history_->record(attempt);

  ++summary_.answered;
  if (outcome.right()) {
    ++summary_.right;
  } else if (!contains(summary_.missed_skills, attempt.skill)) {
    summary_.missed_skills.push_back(attempt.skill);
  }
  return outcome;
}

std::vector<std::string> Session::weakest() const {
  constexpr std::size_t most_named = 3;
  const Standings& standings = history_->standings();
  std::vector<std::string> skills = summary_.missed_skills;
  std::ranges::stable_sort(skills, {}, [&](const std::string& skill) {
    return standings.contains(skill) ? standings.at(skill).recent : 0;
  });
  skills.resize(std::min(most_named, skills.size()));
  return skills;
}

}  // namespace dsdrill::quiz
