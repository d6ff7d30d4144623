#pragma once

#include "problems/marking/marking.hpp"
#include "quiz/clock.hpp"
#include "quiz/history.hpp"

namespace dsdrill::quiz {

/// The text for each part of a question; empty where there is none.
using Entries = std::vector<std::string>;

bool is_blank(const Entries& typed);

/// What a question is worth where no paper says.
inline constexpr double usual_points = 10;

/// What an answer came to.
struct Outcome {
  std::vector<Mark> marks;
  /// Says so if it bears out a cause that the answer before had left in doubt.
  Text settled{};

  [[nodiscard]] bool right() const;
  /// From 0 to 1.
  [[nodiscard]] double credit() const;
  /// "2 wrong cells, −5", in a question of so many points. Empty if nothing was taken off that way.
  [[nodiscard]] Text deduction(Int part, double points) const;
};

/// Marks an answer as the quiz does, and records nothing.
Outcome assess(const Question& question, const Entries& typed);

/// How a session has gone so far.
struct Summary {
  Int answered = 0;
  Int right = 0;
  std::vector<std::string> missed_skills{};
};

/// What practice and an exam share: answers go into a history, and are counted. A session takes values
/// and returns values; it never prints or waits.
class Session {
 public:
  [[nodiscard]] const Summary& summary() const { return summary_; }

  /// The few missed skills that most need practice.
  [[nodiscard]] std::vector<std::string> weakest() const;

 protected:
  Session(History& history, Clock clock, Summary summary = {})
      : history_(&history), clock_(std::move(clock)), summary_(std::move(summary)) {}

  [[nodiscard]] Int now() const { return clock_(); }

  struct Circumstances {
    Int time = 0;
    bool hinted = false;
    bool fresh = false;  ///< the question was drawn for this turn, so that its answer is new evidence
  };
  Outcome record(const Question& question, const Entries& typed, Circumstances circumstances);

 private:
  History* history_;
  Clock clock_;
  Summary summary_;
};

}  // namespace dsdrill::quiz
