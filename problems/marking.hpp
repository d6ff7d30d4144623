#pragma once

#include <optional>
#include <string>
#include <vector>

#include "problems/question.hpp"

namespace dsdrill {

enum class Verdict { correct, partial, wrong, unreadable, blank };
std::string_view verdict_name(Verdict verdict);
Phrase verdict_phrase(Verdict verdict);

enum class Scoring { partial, all_or_nothing };
/// Throws InputError.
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
  /// For an unreadable answer: the line of it that holds the fault, and the caret's column there.
  std::string faulty_line{};
  Int fault_column = 0;
  Int fault_row = 0;  ///< which line of the answer that is, from 0
};

/// Reads one part. For multiple choice, an option's value stands for its letter.
Reading read_part(const Question& question, Int part, std::string_view typed);

/// Marks a question from the text typed for each part.
std::vector<Mark> mark_question(const Question& question, const std::vector<std::string>& typed,
                                Scoring scoring);

}  // namespace dsdrill
