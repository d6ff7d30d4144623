#pragma once

#include "problems/marking/marking.hpp"
#include "quiz/clock.hpp"
#include "quiz/history.hpp"

namespace dsdrill::quiz {

/// The text for each part of a question; empty where there is none.
using Entries = std::vector<std::string>;

/// What an answer came to.
struct Outcome {
  std::vector<Mark> marks;

  [[nodiscard]] bool right() const;
  /// From 0 to 1.
  [[nodiscard]] double credit() const;
};

/// Marks an answer as the quiz does, and records nothing.
Outcome assess(const Question& question, const Entries& typed);

/// How a session has gone so far.
struct Tally {
  Int answered = 0;
  Int right = 0;
  std::vector<std::string> missed_skills{};
};

/// What practice and an exam share: answers go into a history, and are counted. A session takes values
/// and returns values; it never prints or waits.
class Session {
 public:
  [[nodiscard]] const Tally& tally() const { return tally_; }

  /// The few missed skills that most need practice.
  [[nodiscard]] std::vector<std::string> weakest() const;

 protected:
  Session(History& history, Clock clock, Tally tally = {})
      : history_(&history), clock_(std::move(clock)), tally_(std::move(tally)) {}

  [[nodiscard]] Int now() const { return clock_(); }
  Outcome record(const Question& question, const Entries& typed, bool hinted);

 private:
  History* history_;
  Clock clock_;
  Tally tally_;
};

}  // namespace dsdrill::quiz
