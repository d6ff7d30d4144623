#pragma once

#include "quiz/recipe.hpp"
#include "quiz/skill.hpp"
#include "quiz/standing.hpp"

namespace dsdrill::quiz {

/// A named mistake, as a history keeps it.
struct Cause {
  std::string id;
  Text done;
};

/// One answer to one question.
struct Attempt {
  Int time = 0;
  std::string skill;
  Recipe recipe;
  std::vector<std::string> typed;
  fsrs::Grade grade = fsrs::Grade::again;
  std::vector<Cause> mistakes{};  ///< those beyond reasonable doubt
  std::string follow_up{};        ///< as in Standing
};

/// Takes an attempt into account, and returns its skill's standing.
const Standing& learn(Standings& standings, const Attempt& attempt);

/// The question of a recipe, if it practises one of these skills. Throws InputError.
std::optional<Question> question_among(const std::vector<Skill>& skills, const Recipe& recipe);

/// A student's record, wherever it is kept. Nothing here throws.
class History {
 public:
  History() = default;
  History(const History&) = delete;
  History& operator=(const History&) = delete;
  virtual ~History() = default;

  /// As they are now, another quiz's answers included. Does not slow down as attempts pile up.
  virtual const Standings& standings() = 0;

  virtual void record(const Attempt& attempt) = 0;

  /// The questions on these skills that were answered wrongly and not rightly since, oldest first.
  virtual Questions missed(const std::vector<Skill>& skills, Int most) = 0;

  struct Habit {
    std::string kind;
    std::string id;
    Text done;
    Int count;
  };
  /// The commonest mistakes first.
  virtual std::vector<Habit> habits(Int most) = 0;
};

}  // namespace dsdrill::quiz
