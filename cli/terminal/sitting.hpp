#pragma once

#include <functional>

#include "cli/history/history.hpp"
#include "cli/terminal/dialogue.hpp"

namespace dsdrill::quiz {

/// One run of the quiz: its questions, what goes into the history, and the summary.
class Sitting {
 public:
  Sitting(History& history, Lang lang) : history_(history), lang_(lang), dialogue_(lang) {}

  /// Marks each answer as it comes.
  void practise(Int count, const std::function<Question()>& next);

  /// Says nothing until the last answer is in or the time is up.
  void examine(const Questions& questions, const std::vector<double>& points, Int seconds);

 private:
  std::vector<Mark> record(const Question& question, const Reply& reply);
  /// The marks of the questions that were reached before `deadline`.
  std::vector<std::vector<Mark>> sit(const Questions& questions, Int deadline);
  void summarise();

  History& history_;
  Lang lang_;
  Dialogue dialogue_;
  Int answered_ = 0;
  Int right_ = 0;
  std::vector<std::pair<std::string, const Kind*>> missed_skills_;
};

}  // namespace dsdrill::quiz
