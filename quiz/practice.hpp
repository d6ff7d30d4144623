#pragma once

#include "quiz/session.hpp"

namespace dsdrill::quiz {

inline constexpr Int usual_count = 10;

/// Questions one at a time, each marked as it is answered.
class Practice : public Session {
 public:
  /// `count` fresh questions, as the schedule picks them.
  static Practice scheduled(History& history, const Clock& clock, std::vector<Skill> skills,
                            std::uint64_t seed, Int count, Summary so_far = {});
  /// Up to `count` of these questions, in order.
  static Practice of(History& history, const Clock& clock, Questions questions, Int count,
                     Summary so_far = {});

  /// Puts the next question, which skips, uncounted, one that is still open. Null when the practice is over.
  const Question* next();
  /// Puts this one, at which an earlier run was cut short.
  void resume(Question question, Int hints, bool answered);

  /// The question last put, if any.
  [[nodiscard]] const Question* question() const { return question_ ? &*question_ : nullptr; }
  /// Whether it awaits an answer.
  [[nodiscard]] bool open() const { return open_; }
  [[nodiscard]] Int number() const { return number_; }
  [[nodiscard]] Int count() const { return count_; }

  /// The next step of the method, while there is one.
  std::optional<Text> hint();
  [[nodiscard]] Int hints_given() const { return hints_; }

  /// Marks and records the answer to the open question. To give up is to leave parts blank.
  Outcome answer(const Entries& typed);

 private:
  Practice(History& history, const Clock& clock, Int count, Summary so_far)
      : Session(history, clock, std::move(so_far)), count_(count), number_(summary().answered) {}

  std::function<Question()> draw_;  ///< if it has no list
  Questions listed_;                ///< the next is last
  Int count_;
  Int number_;
  std::optional<Question> question_;
  bool open_ = false;
  Int hints_ = 0;
};

}  // namespace dsdrill::quiz
