#include "quiz/standing.hpp"

#include <cmath>

#include "common/lists.hpp"
#include "quiz/clock.hpp"

namespace dsdrill::quiz {

void Standing::learn(fsrs::Grade grade, std::string_view mistakes, Int now, Int turn) {
  constexpr double newest_weight = 0.3;
  constexpr Int longest_run = 4;
  const bool right = grade != fsrs::Grade::again;
  memory = attempts == 0 ? fsrs::first_review(grade)
                         : fsrs::review(memory, grade, (now - last_time) / seconds_a_day);
  ++attempts;
  correct += right ? 1 : 0;
  recent += newest_weight * ((right ? 1 : 0) - recent);
  if (grade != fsrs::Grade::hard) run = std::clamp<Int>(run + (right ? 1 : -2), 0, longest_run);
  follow_up = mistakes;
  last_time = now;
  last_turn = turn;
}

bool Standing::weak() const {
  constexpr double sound = 0.74;  // a first miss takes two right answers to make good
  return attempts > 0 && recent < sound;
}

Int Standing::due() const {
  constexpr double longest_days = 36500;
  return weak() ? last_time
                : last_time + seconds_a_day * std::lround(std::clamp(memory.stability, 1.0, longest_days));
}

Difficulty Standing::difficulty() const {
  if (run == 0) return Difficulty::easy;
  return run < 3 ? Difficulty::medium : Difficulty::hard;
}

Int total_attempts(const Standings& standings) {
  return sum(standings, [](const auto& entry) { return entry.second.attempts; });
}

}  // namespace dsdrill::quiz
