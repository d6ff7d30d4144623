#include "quiz/history.hpp"

namespace dsdrill::quiz {

const Standing& learn(Standings& standings, const Attempt& attempt) {
  const Int turn = total_attempts(standings) + 1;
  Standing& standing = standings[attempt.skill];
  standing.learn(attempt.grade, attempt.follow_up, attempt.time, turn);
  return standing;
}

}  // namespace dsdrill::quiz
