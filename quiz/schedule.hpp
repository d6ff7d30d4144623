#pragma once

#include "quiz/skill.hpp"
#include "quiz/standing.hpp"

namespace dsdrill::quiz {

/// Decides what one sitting asks.
class Schedule {
 public:
  Schedule(std::vector<Skill> skills, std::uint64_t seed) : skills_(std::move(skills)), seed_(seed) {}

  /// In order: a skill with a named mistake to follow up, weak ones, due ones, new ones, and the one most
  /// likely forgotten. Every third turn goes to a new or long unseen skill, so that none starves.
  const Skill& next_skill(const Standings& standings, Int now);

  /// A fresh question on it, at the student's level, on which their last mistake would show, or which
  /// tells its possible causes apart.
  Question next_question(const Standings& standings, Int now);

 private:
  /// The last time in this sitting that a skill was asked.
  struct Asked {
    Int turn = 0;      ///< from 1; 0 if never
    Int attempts = 0;  ///< the student's until then, so unchanged since if it was skipped
  };

  Drawn draw_fresh(Request request, Difficulty difficulty, Random& random);

  std::vector<Skill> skills_;
  std::uint64_t seed_;
  std::vector<Asked> last_asked_ = std::vector<Asked>(skills_.size());
  Int asked_ = 0;
  Taken taken_;
};

/// How many different wrong answers these mistakes lead to: as many as they are, if it tells them apart.
Int told_apart(const Question& question, const std::vector<std::string_view>& mistakes);

}  // namespace dsdrill::quiz
