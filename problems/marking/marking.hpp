#pragma once

#include <optional>
#include <string>
#include <vector>

#include "problems/marking/caret.hpp"
#include "problems/model/question.hpp"
#include "problems/model/verdict.hpp"

namespace dsdrill {

enum class Scoring { partial, all_or_nothing };
/// Throws InputError, which names `line`.
Scoring parse_scoring(std::string_view name, Int line);
std::string_view scoring_name(Scoring scoring);

/// The outcome of one part.
struct Mark {
  Verdict verdict = Verdict::blank;
  double credit = 0;  ///< 0 to 1
  const Method* mistake = nullptr;
  Text feedback{};
  std::optional<Answer> given{};
  std::vector<Int> wrong_cells{};
  Caret caret{};  ///< for an unreadable answer
};

/// Marks a question from the text typed for each part.
std::vector<Mark> mark_question(const Question& question, const std::vector<std::string>& typed,
                                Scoring scoring);

}  // namespace dsdrill
