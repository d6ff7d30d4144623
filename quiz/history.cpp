#include "quiz/history.hpp"

#include "common/lists.hpp"

namespace dsdrill::quiz {

const Standing& learn(Standings& standings, const Attempt& attempt) {
  const Int turn = total_attempts(standings) + 1;
  Standing& standing = standings[attempt.skill];
  standing.learn(attempt.grade, attempt.follow_up, attempt.time, turn);
  return standing;
}

std::optional<Question> question_among(const std::vector<Skill>& skills, const Recipe& recipe) {
  if (!contains(skills, recipe.kind, [](const Skill& skill) { return kind_of_skill(skill.name); }))
    return std::nullopt;
  // Not by the name that was stored with it: a later release may divide the kind into more skills.
  Question question = recipe.question();
  if (!contains(skills, skill_name(question), &Skill::name)) return std::nullopt;
  return question;
}

}  // namespace dsdrill::quiz
