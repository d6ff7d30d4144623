#pragma once

#include <functional>
#include <optional>

#include "cli/history/database.hpp"
#include "common/system/files.hpp"
#include "quiz/skill.hpp"
#include "quiz/standing.hpp"

namespace dsdrill::quiz {

struct Attempt {
  const Question& question;
  std::vector<std::string> typed;
  fsrs::Grade grade;
  const Method* mistake;
};

/// A student's record. Nothing here throws: a file that cannot be used is left alone, `trouble` is told
/// why, and the record goes on in memory.
class History {
 public:
  enum class Use { read, record };

  History(fs::path file, Use use, std::function<void(const Text&)> trouble);

  /// Whether the file is damaged, of a later version, or no history at all.
  [[nodiscard]] bool refused() const { return refused_; }

  /// As they are now, another quiz's answers included. Does not slow down as attempts pile up.
  const Standings& standings();

  /// Committed when this returns.
  void record(const Attempt& attempt, Int time);

  /// The questions answered wrongly and not rightly since, oldest first.
  Questions missed(const std::vector<Skill>& skills, Int most);

  struct Habit {
    std::string kind;
    std::string id;
    Text done;
    Int count;
  };
  /// The commonest mistakes first.
  std::vector<Habit> habits(Int most);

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
