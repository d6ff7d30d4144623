#include "cli/history/database.hpp"

#include <sqlite3.h>

namespace dsdrill::quiz {

Int Database::Row::number(std::size_t column) const {
  const Int* value = std::get_if<Int>(&values.at(column));
  return value == nullptr ? 0 : *value;
}

double Database::Row::real(std::size_t column) const {
  const double* value = std::get_if<double>(&values.at(column));
  return value == nullptr ? static_cast<double>(number(column)) : *value;
}

std::string Database::Row::text(std::size_t column) const {
  const std::string* value = std::get_if<std::string>(&values.at(column));
  return value == nullptr ? "" : *value;
}

Database::Database(const fs::path& file, bool create) {
  constexpr int wait_for_another_quiz_ms = 20000;
  sqlite3* opened = nullptr;
  const int code = sqlite3_open_v2(fs::absolute(file).string().c_str(), &opened,
                                   SQLITE_OPEN_READWRITE | (create ? SQLITE_OPEN_CREATE : 0), nullptr);
  connection_.reset(opened, sqlite3_close);
  check(code);
  sqlite3_busy_timeout(opened, wait_for_another_quiz_ms);
}

void Database::check(int code) const {
  if (code == SQLITE_OK || code == SQLITE_ROW || code == SQLITE_DONE) return;
  throw DatabaseError(sqlite3_errmsg(connection_.get()),
                      code == SQLITE_CORRUPT || code == SQLITE_NOTADB || code == SQLITE_ERROR);
}

std::vector<Database::Row> Database::run(std::string_view sql, const std::vector<Value>& values) {
  sqlite3_stmt* statement = nullptr;
  check(sqlite3_prepare_v2(connection_.get(), sql.data(), static_cast<int>(sql.size()), &statement, nullptr));
  const std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> owner(statement, sqlite3_finalize);
  int place = 0;
  for (const Value& value : values) {
    ++place;
    if (const auto* number = std::get_if<Int>(&value)) check(sqlite3_bind_int64(statement, place, *number));
    if (const auto* real = std::get_if<double>(&value)) check(sqlite3_bind_double(statement, place, *real));
    if (const auto* text = std::get_if<std::string>(&value))
      check(sqlite3_bind_text64(statement, place, text->data(), text->size(), nullptr, SQLITE_UTF8));
  }
  std::vector<Row> rows;
  int code = sqlite3_step(statement);
  for (; code == SQLITE_ROW; code = sqlite3_step(statement)) {
    std::vector<Value>& row = rows.emplace_back().values;
    for (int column = 0; column < sqlite3_column_count(statement); ++column) {
      switch (sqlite3_column_type(statement, column)) {
        case SQLITE_TEXT:
          row.emplace_back(
              std::string(reinterpret_cast<const char*>(sqlite3_column_text(statement, column))));
          break;
        case SQLITE_FLOAT: row.emplace_back(sqlite3_column_double(statement, column)); break;
        default: row.emplace_back(Int{sqlite3_column_int64(statement, column)});
      }
    }
  }
  check(code);
  return rows;
}

void Database::run_script(const std::string& sql) {
  check(sqlite3_exec(connection_.get(), sql.c_str(), nullptr, nullptr, nullptr));
}

}  // namespace dsdrill::quiz
