#include "quiz/memory_history.hpp"

#include <algorithm>
#include <unordered_set>

#include "common/lists.hpp"

namespace dsdrill::quiz {

void MemoryHistory::record(const Attempt& attempt) { learn(standings_, attempts_.emplace_back(attempt)); }

void MemoryHistory::merge(std::vector<Attempt> more) {
  append(attempts_, std::move(more));
  if (!std::ranges::is_sorted(attempts_, {}, &Attempt::time))
    std::ranges::stable_sort(attempts_, {}, &Attempt::time);
  standings_.clear();
  Int turn = 0;
  for (const Attempt& attempt : attempts_)
    standings_[attempt.skill].learn(attempt.grade, attempt.follow_up, attempt.time, ++turn);
}

std::vector<const Attempt*> MemoryHistory::open_misses() const {
  std::vector<const Attempt*> open;
  std::unordered_set<std::string> later;
  for (auto attempt = attempts_.rbegin(); attempt != attempts_.rend(); ++attempt) {
    if (later.insert(attempt->recipe.asked()).second && attempt->grade == fsrs::Grade::again)
      open.push_back(&*attempt);
  }
  std::ranges::reverse(open);
  return open;
}

Questions MemoryHistory::missed(const std::vector<Skill>& skills, Int most) {
  Questions questions;
  for (const Attempt* attempt : open_misses()) {
    if (std::ssize(questions) == most) break;
    try {
      if (auto question = question_among(skills, attempt->recipe)) questions.push_back(std::move(*question));
    } catch (const InputError&) {
      continue;
    }
  }
  return questions;
}

std::vector<History::Habit> MemoryHistory::habits(Int most) {
  std::vector<Habit> all;
  for (const Attempt& attempt : attempts_) {
    for (const Cause& cause : attempt.mistakes) {
      const auto known = std::ranges::find_if(all, [&](const Habit& habit) {
        return habit.id == cause.id && habit.kind == attempt.recipe.kind && habit.done.en == cause.done.en;
      });
      ++(known == all.end() ? all.emplace_back(Habit{attempt.recipe.kind, cause.id, cause.done, 0}) : *known)
            .count;
    }
  }
  std::ranges::stable_sort(all, std::greater(), &Habit::count);
  if (std::ssize(all) > most) all.erase(all.begin() + most, all.end());
  return all;
}

}  // namespace dsdrill::quiz
