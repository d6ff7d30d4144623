#pragma once

#include "quiz/session.hpp"

namespace dsdrill::quiz {

/// A timed paper. It says nothing of any answer until it is handed in.
class Exam : public Session {
 public:
  struct Item {
    Question question;
    double points;
    Entries typed = Entries(question.key.size());
    bool seen = false;
    std::optional<Outcome> outcome{};  ///< once the answer is final
  };

  /// Goes round the syllabus as often as it takes. Without a count it asks each once, or a lone one five
  /// times.
  static std::vector<Item> paper(const Blueprint& syllabus, std::optional<Int> count, std::uint64_t seed);

  static constexpr Int usual_seconds_a_question = 180;
  static constexpr Int most_minutes = 1440;

  Exam(History& history, Clock clock, std::vector<Item> items, Int started, Int seconds)
      : Session(history, std::move(clock)), items_(std::move(items)), started_(started), seconds_(seconds) {}

  [[nodiscard]] const std::vector<Item>& items() const { return items_; }
  [[nodiscard]] Int started() const { return started_; }
  [[nodiscard]] Int seconds() const { return seconds_; }
  [[nodiscard]] Int seconds_left() const { return std::max<Int>(0, started_ + seconds_ - now()); }
  [[nodiscard]] bool time_is_up() const { return now() > started_ + seconds_; }

  /// Keeps what has been typed for a question that was shown, even if that is nothing, in place of what was.
  /// Does nothing once that is final.
  void write(Int item, Entries typed);
  /// Makes one answer final, and records it unless the student never came to it.
  void settle(Int item);
  /// Settles them all.
  void hand_in();

  [[nodiscard]] bool handed_in() const { return taken_.has_value(); }
  [[nodiscard]] Int seconds_taken() const { return taken_.value_or(0); }
  [[nodiscard]] double score() const;
  [[nodiscard]] double full_marks() const;

 private:
  std::vector<Item> items_;
  Int started_;
  Int seconds_;
  std::optional<Int> taken_;
};

}  // namespace dsdrill::quiz
