#pragma once

#include "cli/terminal/keyboard.hpp"
#include "quiz/session.hpp"

namespace dsdrill::quiz {

struct Reply {
  enum class Ending { answered, gave_up, skipped, quit };
  Ending ending = Ending::answered;
  Entries typed;  ///< as far as it got, whatever the ending
};

/// What is said and heard about one question.
class Dialogue {
 public:
  explicit Dialogue(Lang lang) : lang_(lang) {}

  /// Gives the next hint. An exam has none of these.
  using Hints = std::function<std::optional<Text>()>;

  void show(const Question& question, std::string_view heading) const;

  /// From now on the student is taken to quit once this is true.
  void give_up_when(std::function<bool()> condition) { keyboard_.give_up_when(std::move(condition)); }

  /// Reads each part, asking again for one that is blank or unreadable.
  Reply listen(const Question& question, const Hints& hints);

  /// The verdicts, with the wrong cells pointed at.
  void judge(const Question& question, const Outcome& outcome, double points) const;

  void show_solution(const Question& question) const;

  /// At a terminal, one waits for Enter afterwards and the other also asks first. They return false if
  /// the student quits instead.
  bool show_solution_and_wait(const Question& question);
  bool offer_solution(const Question& question);

 private:
  /// Adds lines to `text` until the answer is complete, or returns the command that comes first.
  std::optional<std::string> read_answer_lines(const Question& question, Int part, std::string& text);
  /// At a pause between questions: the command typed, if any. Says so if the line was something else.
  std::optional<std::string> pause(Phrase prompt);
  /// Returns how the command ends the question, if it does.
  [[nodiscard]] std::optional<Reply::Ending> obey(std::string_view command, const Hints& hints) const;

  Lang lang_;
  cli::Keyboard keyboard_;
};

}  // namespace dsdrill::quiz
