#pragma once

#include <memory>
#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

#include "common/system/files.hpp"

struct sqlite3;

namespace dsdrill::quiz {

struct DatabaseError : std::runtime_error {
  DatabaseError(const char* message, bool is_damage) : std::runtime_error(message), damaged(is_damage) {}
  bool damaged;
};

/// An SQLite file. Failures throw DatabaseError.
class Database {
 public:
  using Value = std::variant<Int, double, std::string>;

  struct Row {
    std::vector<Value> values;
    [[nodiscard]] Int number(std::size_t column) const;
    [[nodiscard]] double real(std::size_t column) const;
    [[nodiscard]] std::string text(std::size_t column) const;
  };

  Database(const fs::path& file, bool create);

  /// One statement, with a value for each '?'.
  std::vector<Row> run(std::string_view sql, const std::vector<Value>& values = {});
  void run_script(const std::string& sql);

 private:
  void check(int code) const;

  std::shared_ptr<sqlite3> connection_;
};

}  // namespace dsdrill::quiz
