#include "quiz/schedule.hpp"

#include <algorithm>
#include <set>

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

/// Those of `ids` that the kind works out in advance. The others show only in an answer.
std::vector<std::string_view> foreseen(const Question& question, std::vector<std::string_view> ids) {
  const std::vector<Mistake> known = question.exercise->mistakes();
  std::erase_if(ids, [&](std::string_view id) {
    return !contains(known, id, [](const Mistake& mistake) { return mistake.method->id; });
  });
  return ids;
}

}  // namespace

bool tells_apart(const Question& question, const std::vector<std::string_view>& mistakes) {
  const std::vector<Mistake> known = question.exercise->mistakes();
  const auto stands_out = [&](const Mistake& one) {
    return question.exposes(one) && std::ranges::none_of(known, [&](const Mistake& other) {
             return other.method->id != one.method->id && contains(mistakes, other.method->id) &&
                    other.part == one.part && other.answer.same(one.answer);
           });
  };
  return std::ranges::all_of(mistakes, [&](std::string_view id) {
    return std::ranges::any_of(known,
                               [&](const Mistake& one) { return one.method->id == id && stands_out(one); });
  });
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

Question Schedule::next_question(const Standings& standings, Int now) {
  constexpr Int tries_at_level = 20;
  constexpr Int most_tries = 400;
  const Skill& skill = next_skill(standings, now);
  const Standing& standing = standing_of(standings, skill);
  Random random(mix(mix(seed_, total_attempts(standings)), asked_));
  const std::vector<std::string_view> suspects = split(standing.follow_up, ' ');
  std::set<std::string_view> sought;
  const auto follows_up = [&](const Question& question, Int tried) {
    if (standing.follow_up.empty() || tried >= most_tries) return true;
    for (const std::string_view id : foreseen(question, suspects)) sought.insert(id);
    if (sought.size() < suspects.size() && tried < 2 * tries_at_level) return false;
    return tells_apart(question, {sought.begin(), sought.end()});
  };
  for (Int tried = 0;; ++tried) {
    Request request = random.pick(skill.requests);
    // Some mistakes show only on harder questions.
    const bool at_level =
        tried < tries_at_level || tried == most_tries || (sought.empty() && tried >= 2 * tries_at_level);
    request.difficulty = at_level ? standing.difficulty() : random_difficulty(random);
    try {
      Drawn drawn = draw_question(request, random, tried < most_tries / 2 ? taken_ : Taken());
      if (!follows_up(drawn.question, tried)) continue;
      taken_.add(drawn);
      return std::move(drawn.question);
    } catch (const NoQuestionLeft&) {
      taken_ = {};
    }
  }
}

}  // namespace dsdrill::quiz
