#include "quiz/schedule.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "quiz/clock.hpp"

namespace dsdrill::quiz {
namespace {

/// Why a skill might be asked next, the most pressing first.
enum class Need {
  overdue_follow_up,  ///< its mistake has waited three answers
  turn_of_the_neglected,
  follow_up,
  weak,
  due,
  fresh,
  rest,
  skipped,
  just_asked
};

/// The least is asked.
struct Rank {
  Need need;
  double recall;    ///< among those at rest
  Need by_history;  ///< among the neglected
  Int asked_in_sitting;
  Int last_answered;

  auto operator<=>(const Rank&) const = default;
};

Need need_by_history(const Standing& standing, Int now) {
  if (standing.attempts == 0) return Need::fresh;
  if (standing.due() > now) return Need::rest;
  return standing.weak() ? Need::weak : Need::due;
}

const Standing& standing_of(const Standings& standings, const Skill& skill) {
  static const Standing untried;
  const auto found = standings.find(skill.name);
  return found == standings.end() ? untried : found->second;
}

}  // namespace

Int told_apart(const Question& question, const std::vector<std::string_view>& mistakes) {
  std::vector<Mistake> distinct;
  for (const Mistake& known : question.exercise->mistakes()) {
    const auto like_it = [&](const Mistake& other) {
      return other.method->id == known.method->id ||
             (other.part == known.part && other.answer.same(known.answer));
    };
    if (contains(mistakes, known.method->id) && question.exposes(known) &&
        std::ranges::none_of(distinct, like_it))
      distinct.push_back(known);
  }
  return std::ssize(distinct);
}

const Skill& Schedule::next_skill(const Standings& standings, Int now) {
  constexpr Int longest_wait = 3;
  const Int answers = total_attempts(standings);
  // Every other turn of the neglected is kept for new skills, while there are any.
  const bool for_neglected = asked_ % 3 == 2;
  const bool for_new_only = asked_ % 6 == 2 && std::ranges::any_of(skills_, [&](const Skill& skill) {
                              return !standings.contains(skill.name);
                            });

  const auto need_of = [&](const Standing& standing, Asked last, Need by_history) {
    if (last.turn > 0 && last.turn == asked_) return Need::just_asked;
    if (last.turn > 0 && last.attempts == standing.attempts) return Need::skipped;
    if (!standing.follow_up.empty())
      return answers - standing.last_turn >= longest_wait ? Need::overdue_follow_up : Need::follow_up;
    const bool neglected = by_history == Need::fresh || (by_history != Need::weak && !for_new_only);
    return for_neglected && neglected ? Need::turn_of_the_neglected : by_history;
  };

  std::vector<Rank> ranks;
  for (const Skill& skill : skills_) {
    const Standing& standing = standing_of(standings, skill);
    const Asked last = last_asked_[ranks.size()];
    const Need by_history = need_by_history(standing, now);
    const Need need = need_of(standing, last, by_history);
    const Int days = (now - standing.last_time) / seconds_a_day;
    ranks.push_back({.need = need,
                     .recall = need == Need::rest ? fsrs::retrievability(standing.memory, days) : 0,
                     .by_history = need == Need::turn_of_the_neglected ? by_history : need,
                     .asked_in_sitting = last.turn,
                     .last_answered = standing.last_turn});
  }

  const Int best = std::ranges::min_element(ranks) - ranks.begin();
  last_asked_[best] = {++asked_, standing_of(standings, skills_[best]).attempts};
  return skills_[best];
}

Drawn Schedule::draw_fresh(Request request, Difficulty difficulty, Random& random) {
  request.difficulty = difficulty;
  try {
    return draw_question(request, random, taken_);
  } catch (const NoQuestionLeft&) {
    taken_ = {};
    return draw_question(request, random, taken_);
  }
}

Question Schedule::next_question(const Standings& standings, Int now) {
  constexpr Int tries_at_level = 20;
  // Some causes are found only in an answer, and some agree on every question: then the best try serves.
  constexpr Int most_tries = 100;
  const Skill& skill = next_skill(standings, now);
  const Standing& standing = standing_of(standings, skill);
  const auto suspects =
      standing.follow_up.empty() ? std::vector<std::string_view>() : split(standing.follow_up, ' ');
  Random random(mix(mix(seed_, total_attempts(standings)), asked_));
  Drawn best = draw_fresh(random.pick(skill.requests), standing.difficulty(), random);
  Int most_told = suspects.empty() ? 0 : told_apart(best.question, suspects);
  for (Int tried = 1; most_told < std::ssize(suspects) && tried < most_tries; ++tried) {
    const Request request = random.pick(skill.requests);
    // Some mistakes show only on harder questions.
    const Difficulty difficulty = tried < tries_at_level ? standing.difficulty() : random_difficulty(random);
    Drawn drawn = draw_fresh(request, difficulty, random);
    const Int told = told_apart(drawn.question, suspects);
    if (told <= most_told) continue;
    most_told = told;
    best = std::move(drawn);
  }
  taken_.add(best);
  return std::move(best.question);
}

}  // namespace dsdrill::quiz
