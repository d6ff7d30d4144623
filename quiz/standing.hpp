#pragma once

#include <map>
#include <string>
#include <vector>

#include "problems/model/kind.hpp"
#include "quiz/fsrs.hpp"

namespace dsdrill::quiz {

/// How a student stands with one skill. Times are seconds since 1970.
struct Standing {
  Int attempts = 0;
  Int correct = 0;
  fsrs::Memory memory{};
  Int last_time = 0;
  Int last_turn = 0;    ///< which of all their attempts the last on this skill was
  double recent = 0.7;  ///< accuracy, with the latest answers weighing most
  Int run = 0;          ///< rises with each right answer and falls with each wrong one; sets the difficulty
  /// The ids of the mistakes that the last attempt showed or may have shown, parted by blanks.
  std::string follow_up;

  void learn(fsrs::Grade grade, std::string_view mistakes, Int now, Int turn);

  [[nodiscard]] bool weak() const;
  [[nodiscard]] Int due() const;
  [[nodiscard]] Difficulty difficulty() const;
};

using Standings = std::map<std::string, Standing, std::less<>>;

/// The same in an order of the caller's.
using Practised = std::vector<std::pair<std::string, Standing>>;

Int total_attempts(const Standings& standings);

}  // namespace dsdrill::quiz
