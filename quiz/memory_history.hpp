#pragma once

#include "quiz/history.hpp"

namespace dsdrill::quiz {

/// A history that is simply its attempts. Keeping them is left to whoever holds it.
class MemoryHistory : public History {
 public:
  const Standings& standings() override { return standings_; }
  void record(const Attempt& attempt) override;
  /// Passes over a question that this release cannot make.
  Questions missed(const std::vector<Skill>& skills, Int most) override;
  std::vector<Habit> habits(Int most) override;

  /// Adds attempts made elsewhere, each in its place by time.
  void merge(std::vector<Attempt> more);

  /// Oldest first.
  [[nodiscard]] const std::vector<Attempt>& attempts() const { return attempts_; }
  /// Those of them that were wrong and are the last on their question.
  [[nodiscard]] std::vector<const Attempt*> open_misses() const;

 private:
  std::vector<Attempt> attempts_;
  Standings standings_;
};

}  // namespace dsdrill::quiz
