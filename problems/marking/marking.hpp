#pragma once

#include <optional>
#include <string>
#include <vector>

#include "problems/marking/caret.hpp"
#include "problems/marking/scoring.hpp"
#include "problems/model/question.hpp"
#include "problems/model/verdict.hpp"

namespace dsdrill {

/// The outcome of one part.
struct Mark {
  Verdict verdict = Verdict::blank;
  double credit = 0;  ///< 0 to 1
  const Method* mistake = nullptr;
  Text feedback{};
  std::optional<Answer> given{};
  std::vector<Int> wrong_cells{};
  Caret caret{};  ///< for an unreadable answer
  /// Whether `mistake` is beyond reasonable doubt.
  bool certain = false;
  /// Unless it is certain: `mistake`, then the other causes that would explain the answer as well.
  std::vector<const Method*> doubts{};
  /// The causes that the answer shows together with `mistake`.
  std::vector<const Method*> also{};
  /// What marks were taken off for under Scoring::deduct: "2 wrong cells". See with_points_lost.
  Text deduction{};
};

/// Marks a question from the text typed for each part.
std::vector<Mark> mark_question(const Question& question, const std::vector<std::string>& typed,
                                Scoring scoring);

}  // namespace dsdrill
