#include "cli/quiz/schedule.hpp"

#include <algorithm>
#include <tuple>

namespace dsdrill::quiz {
namespace {

enum class Need {
  overdue_follow_up,
  turn_of_the_neglected,
  follow_up,
  weak,
  due,
  fresh,
  rest,
  skipped,
  just_asked
};

const Standing& standing_of(const Standings& standings, const Skill& skill) {
  static const Standing untried;
  const auto found = standings.find(skill.name);
  return found == standings.end() ? untried : found->second;
}

}  // namespace

bool shows_mistake(const Question& question, std::string_view mistake) {
  return std::ranges::any_of(question.exercise->mistakes(), [&](const Mistake& known) {
    return known.method->id == mistake && !same_answer(question.computed[known.part], known.answer);
  });
}

const Skill& Schedule::next_skill(const Standings& standings, Int now) {
  constexpr Int longest_wait = 3;
  const Int turn = total_attempts(standings);
  const bool for_neglected = asked_ % 3 == 2;
  const bool for_new = asked_ % 6 == 2 && std::ranges::any_of(skills_, [&](const Skill& skill) {
                         return !standings.contains(skill.name);
                       });

  const auto rank = [&](std::size_t k) {
    const Standing& standing = standing_of(standings, skills_[k]);
    const bool fresh = standing.attempts == 0;
    Need need = Need::rest;
    if (fresh) need = Need::fresh;
    if (!fresh && standing.due() <= now) need = standing.weak() ? Need::weak : Need::due;
    const Need own_need = need;
    if (for_neglected && need != Need::weak && (fresh || !for_new)) need = Need::turn_of_the_neglected;
    if (!standing.mistake.empty())
      need = turn - standing.last_turn >= longest_wait ? Need::overdue_follow_up : Need::follow_up;
    if (asked_at_[k] > 0 && standing.attempts == attempts_when_asked_[k]) need = Need::skipped;
    if (asked_at_[k] == asked_ && asked_ > 0) need = Need::just_asked;
    const double recall =
        need == Need::rest ? fsrs::retrievability(standing.memory, (now - standing.last_time) / seconds_a_day)
                           : 0;
    return std::tuple(need, recall, need == Need::turn_of_the_neglected ? own_need : need, asked_at_[k],
                      standing.last_turn);
  };
  std::size_t best = 0;
  for (std::size_t k = 1; k < skills_.size(); ++k) {
    if (rank(k) < rank(best)) best = k;
  }
  asked_at_[best] = ++asked_;
  attempts_when_asked_[best] = standing_of(standings, skills_[best]).attempts;
  return skills_[best];
}

Question Schedule::next_question(const Standings& standings, Int now) {
  constexpr Int tries_at_level = 20;
  constexpr Int most_tries = 400;
  const Skill& skill = next_skill(standings, now);
  const Standing& standing = standing_of(standings, skill);
  Random random(mix(mix(seed_, total_attempts(standings)), asked_));
  for (Int tried = 0;; ++tried) {
    Request request = random.pick(skill.requests);
    // Some mistakes show only on harder questions.
    request.difficulty = tried < tries_at_level || tried == most_tries
                             ? standing.difficulty()
                             : static_cast<Difficulty>(random.between(0, 2));
    try {
      Drawn drawn = draw_question(request, random, tried < most_tries / 2 ? taken_ : Taken());
      if (!standing.mistake.empty() && tried < most_tries && !shows_mistake(drawn.question, standing.mistake))
        continue;
      taken_.add(drawn);
      return std::move(drawn.question);
    } catch (const NoQuestionLeft&) {
      taken_ = {};
    }
  }
}

}  // namespace dsdrill::quiz
