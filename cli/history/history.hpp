#pragma once

#include <functional>
#include <optional>

#include "cli/history/database.hpp"
#include "common/system/files.hpp"
#include "quiz/history.hpp"

namespace dsdrill::quiz {

/// A history in an SQLite file. One that cannot be used is left alone, `trouble` is told why, and the
/// record goes on in memory.
class HistoryFile : public History {
 public:
  enum class Use { read, record };

  HistoryFile(fs::path file, Use use, std::function<void(const Text&)> trouble);

  /// Whether the file is damaged, of a later version, or no history at all.
  [[nodiscard]] bool refused() const { return refused_; }

  const Standings& standings() override;
  /// Committed when this returns.
  void record(const Attempt& attempt) override;
  Questions missed(const std::vector<Skill>& skills, Int most) override;
  std::vector<Habit> habits(Int most) override;

 private:
  void open();
  void give_up(const Text& cause, bool refusal);
  /// Runs a job on the database, if there is one.
  bool with_database(const std::function<void(Database&)>& job);

  fs::path file_;
  Use use_;
  std::function<void(const Text&)> trouble_;
  std::optional<Database> database_;
  Standings standings_;
  bool refused_ = false;
};

}  // namespace dsdrill::quiz
