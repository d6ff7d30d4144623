#pragma once

#include "cli/terminal/keyboard.hpp"
#include "problems/marking/marking.hpp"

namespace dsdrill::quiz {

struct Reply {
  enum class Outcome { answered, gave_up, skipped, quit };
  Outcome outcome = Outcome::answered;
  std::vector<std::string> typed;  ///< one for each part; empty where there is none
  bool hinted = false;
};

/// What is said and heard about one question.
class Dialogue {
 public:
  explicit Dialogue(Lang lang) : lang_(lang) {}

  enum class Help { offered, withheld };

  void show(const Question& question, std::string_view heading) const;

  /// From now on the student is taken to quit once this is true.
  void give_up_when(std::function<bool()> condition) { keyboard_.give_up_when(std::move(condition)); }

  /// Reads each part, asking again for one that is blank or unreadable.
  Reply listen(const Question& question, Help help);

  /// The verdicts, with the wrong cells pointed at.
  void judge(const Question& question, const std::vector<Mark>& marks) const;

  void show_solution(const Question& question) const;

  /// At a terminal, one waits for Enter afterwards and the other also asks first. They return false if
  /// the student quits instead.
  bool show_solution_and_wait(const Question& question);
  bool offer_solution(const Question& question);

 private:
  std::optional<std::string> read_answer_lines(const Question& question, Int part);
  /// Returns the outcome if the command ends the question.
  std::optional<Reply::Outcome> obey(std::string_view command, const Question& question, Help help,
                                     Int& hints_given) const;

  Lang lang_;
  cli::Keyboard keyboard_;
};

}  // namespace dsdrill::quiz
