#include "cli/history/history.hpp"

#include "common/lists.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill::quiz {
namespace {

constexpr Int schema_version = 1;
constexpr Int application_id = 0x64736472;  // "dsdr"

// `attempts` is the record. The other tables sum it up, so that starting never reads it.
constexpr std::string_view schema = R"(
CREATE TABLE attempts (id INTEGER PRIMARY KEY, time INTEGER NOT NULL, skill TEXT NOT NULL, kind TEXT NOT NULL,
  params TEXT NOT NULL, options TEXT NOT NULL, given TEXT NOT NULL, grade INTEGER NOT NULL, mistake TEXT NOT NULL);
CREATE TABLE skills (skill TEXT PRIMARY KEY, attempts INTEGER NOT NULL, correct INTEGER NOT NULL,
  stability REAL NOT NULL, difficulty REAL NOT NULL, last_time INTEGER NOT NULL, last_turn INTEGER NOT NULL,
  recent REAL NOT NULL, run INTEGER NOT NULL, mistake TEXT NOT NULL);
CREATE TABLE mistakes (kind TEXT, id TEXT, zh TEXT, en TEXT, count INTEGER NOT NULL, PRIMARY KEY (kind, id, en));
CREATE TABLE missed (attempt INTEGER PRIMARY KEY REFERENCES attempts, question TEXT NOT NULL UNIQUE);
)";

Standings load_standings(Database& database) {
  Standings standings;
  for (const Database::Row& row :
       database.run("SELECT skill, attempts, correct, stability, difficulty, last_time, last_turn, recent, "
                    "run, mistake FROM skills")) {
    standings[row.text(0)] = {.attempts = row.number(1),
                              .correct = row.number(2),
                              .memory = {row.real(3), row.real(4)},
                              .last_time = row.number(5),
                              .last_turn = row.number(6),
                              .recent = row.real(7),
                              .run = row.number(8),
                              .follow_up = row.text(9)};
  }
  return standings;
}

/// No parameter or option holds a line end.
std::vector<std::string> stored_lines(const std::string& text) {
  return text.empty() ? std::vector<std::string>() : mapped<std::string>(split(text, '\n'), std::identity());
}

}  // namespace

HistoryFile::HistoryFile(fs::path file, Use use, std::function<void(const Text&)> trouble)
    : file_(std::move(file)), use_(use), trouble_(std::move(trouble)) {
  try {
    open();
  } catch (const DatabaseError& error) {
    give_up(error.what(), error.damaged);
  } catch (const fs::filesystem_error& error) {
    give_up(error.code().message(), false);
  } catch (const InputError& error) {
    give_up(error.message(), false);
  }
}

void HistoryFile::open() {
  if (use_ == Use::read && !fs::exists(file_)) return;
  if (file_.empty()) return give_up({"没有设置 HOME", "HOME is not set"}, false);
  // SQLite would take a very short file for an empty one and write over it.
  constexpr std::string_view header = "SQLite format 3";
  if (fs::is_regular_file(file_) && !fs::is_empty(file_) && read_start(file_, header.size()) != header) {
    return give_up({"它不是 SQLite 数据库", "it is not an SQLite database"}, true);
  }
  if (use_ == Use::record) fs::create_directories(fs::absolute(file_).parent_path());
  Database& database = database_.emplace(file_, use_ == Use::record);
  const auto is_new = [&] {
    return database
        .run(
            "SELECT 1 FROM sqlite_master UNION ALL SELECT 1 FROM pragma_user_version WHERE user_version <> 0")
        .empty();
  };
  if (is_new()) {
    if (use_ == Use::read) return database_.reset();
    database.run("BEGIN IMMEDIATE");
    if (is_new())
      database.run_script(fmt::format("{} PRAGMA user_version = {}; PRAGMA application_id = {};", schema,
                                      schema_version, application_id));
    database.run("COMMIT");
  }
  const Int version = database.run("PRAGMA user_version").at(0).number(0);
  if (version > schema_version) {
    return give_up(
        tr("它的 format 是 {}，来自更新的 dsdrill；这一版只能读 format {}",
           "it has format {}, from a newer dsdrill; this one reads format {}", version, schema_version),
        true);
  }
  if (database.run("PRAGMA application_id").at(0).number(0) != application_id)
    give_up({"它不是 dsdrill 的练习记录", "it is not a dsdrill history"}, true);
}

void HistoryFile::give_up(const Text& cause, bool refusal) {
  database_.reset();  // which rolls back anything begun
  refused_ = refusal;
  Text what = tr("无法写入练习记录（{}），这次的作答不会保存。",
                 "cannot write the history ({}), so these answers are not saved.", cause);
  if (use_ == Use::read) what = tr("无法读取练习记录（{}）。", "cannot read the history ({}).", cause);
  if (refusal) {
    what = tr("练习记录已损坏或无法识别（{}），文件保持原样。",
              "the history is damaged or not recognised ({}), and is left as it is.", cause);
  }
  trouble_(about_file(file_.string(),
                      what.then({"可以用 --history 另选文件。", "--history names another file."})));
}

bool HistoryFile::with_database(const std::function<void(Database&)>& job) {
  if (!database_) return false;
  try {
    job(*database_);
    return true;
  } catch (const DatabaseError& error) {
    give_up(error.what(), error.damaged);
    return false;
  }
}

const Standings& HistoryFile::standings() {
  with_database([&](Database& database) { standings_ = load_standings(database); });
  return standings_;
}

void HistoryFile::record(const Attempt& attempt) {
  const Recipe& recipe = attempt.recipe;
  const bool saved = with_database([&](Database& database) {
    database.run("BEGIN IMMEDIATE");
    Standings standings = load_standings(database);
    const Standing& after = learn(standings, attempt);
    database.run(
        "INSERT OR REPLACE INTO skills VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        {attempt.skill, after.attempts, after.correct, after.memory.stability, after.memory.difficulty,
         after.last_time, after.last_turn, after.recent, after.run, after.follow_up});
    database.run("INSERT INTO attempts VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)",
                 {attempt.time, attempt.skill, recipe.kind, join(recipe.params, "\n"),
                  join(recipe.options, "\n"), join(attempt.typed, "\t"), static_cast<Int>(attempt.grade),
                  join(mapped(attempt.mistakes, &Cause::id), " ")});
    database.run(attempt.grade == fsrs::Grade::again
                     ? "INSERT OR REPLACE INTO missed VALUES (last_insert_rowid(), ?)"
                     : "DELETE FROM missed WHERE question = ?",
                 {recipe.asked()});
    for (const Cause& cause : attempt.mistakes) {
      database.run("INSERT INTO mistakes VALUES (?, ?, ?, ?, 1) ON CONFLICT DO UPDATE SET count = count + 1",
                   {recipe.kind, cause.id, cause.done.zh, cause.done.en});
    }
    database.run("COMMIT");
    standings_ = std::move(standings);
  });
  if (!saved) learn(standings_, attempt);
}

Questions HistoryFile::missed(const std::vector<Skill>& skills, Int most) {
  Questions questions;
  with_database([&](Database& database) {
    for (const Database::Row& row : database.run(
             "SELECT kind, params, options FROM missed JOIN attempts ON id = attempt ORDER BY attempt")) {
      if (std::ssize(questions) == most) return;
      try {
        if (auto question =
                question_among(skills, {row.text(0), stored_lines(row.text(1)), stored_lines(row.text(2))}))
          questions.push_back(std::move(*question));
      } catch (const InputError& error) {
        throw DatabaseError(error.what(), true);
      }
    }
  });
  return questions;
}

std::vector<History::Habit> HistoryFile::habits(Int most) {
  std::vector<Habit> all;
  with_database([&](Database& database) {
    for (const Database::Row& row : database.run(
             "SELECT kind, id, zh, en, count FROM mistakes ORDER BY count DESC, kind, id, en LIMIT ?",
             {most})) {
      all.push_back({printable(row.text(0)),
                     row.text(1),
                     {printable(row.text(2)), printable(row.text(3))},
                     row.number(4)});
    }
  });
  return all;
}

}  // namespace dsdrill::quiz
