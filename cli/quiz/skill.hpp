#pragma once

#include <map>
#include <string>
#include <vector>

#include "cli/quiz/fsrs.hpp"
#include "generator/blueprint.hpp"

namespace dsdrill::quiz {

inline constexpr Int seconds_a_day = 86400;

/// A kind with its convention, such as "next base=0".
struct Skill {
  std::string name;
  std::vector<Request> requests;  ///< the ways to ask it
};

std::string skill_name(const Kind& kind, const Params& params);

/// The skills that a blueprint's entries cover, in its order.
std::vector<Skill> skills_of(const Blueprint& blueprint);

/// How a student stands with one skill. Times are seconds since 1970.
struct Standing {
  Int attempts = 0;
  Int correct = 0;
  fsrs::Memory memory{};
  Int last_time = 0;
  Int last_turn = 0;    ///< which of all their attempts the last on this skill was
  double recent = 0.7;  ///< accuracy, with the latest answers weighing most
  Int run = 0;          ///< rises with each right answer and falls with each wrong one; sets the difficulty
  std::string mistake;  ///< the named mistake of the last attempt, if any

  void learn(fsrs::Grade grade, std::string_view named_mistake, Int now, Int turn);

  [[nodiscard]] bool weak() const;
  [[nodiscard]] Int due() const;
  [[nodiscard]] Difficulty difficulty() const;
};

using Standings = std::map<std::string, Standing, std::less<>>;

Int total_attempts(const Standings& standings);

}  // namespace dsdrill::quiz
