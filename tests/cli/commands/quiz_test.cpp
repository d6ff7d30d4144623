#include <nlohmann/json.hpp>

#include <csignal>

#include "cli/history/database.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/program.hpp"
#include "tests/support/questions.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

/// The key to the PM question on the screen.
std::string pm_of(const std::string& screen) {
  const std::size_t start = screen.rfind("T = '") + 5;
  return key("pm pattern=" + screen.substr(start, screen.find('\'', start) - start));
}

nlohmann::json progress(const Folder& folder, const std::string& options = "") {
  return folder.must("dsdrill progress --format json " + options).json();
}

}  // namespace

TEST_CASE("through a pipe, a line is an answer or a command") {
  const Folder folder;
  const std::string first = folder.must("dsdrill quiz pm --seed 1").out;
  CHECK(folder.must("dsdrill quiz pm --seed 1").out == first);
  const std::string out =
      folder
          .must("DSDRILL_NOW=0 dsdrill quiz pm --seed 1",
                "what\n\n:help\n：hint\n" + pm_of(first) + "\n:skip\n9 9 9 9 9 9 9\n:solution\n:quit\n")
          .out;
  for (const char* said :
       {"it costs nothing", "Type an answer", "another question, at no cost", "Hint: First find", "✓ correct",
        "✗ wrong", "^", "prefixes tried", "1 of 3 right", "dsdrill quiz --review"}) {
    CHECK_HAS(out, said);
  }
  CHECK_LACKS(out, "\033");
  CHECK(folder.has(".local/share/dsdrill/history.db"));
  const auto skill = progress(folder)["skills"][0];
  CHECK((skill["skill"] == "pm" && skill["attempts"] == 3 && skill["correct"] == 1));
  CHECK(folder.must("dsdrill quiz pm --seed 1").out != first);  // the history has moved on
}

TEST_CASE("a skill falls due by the injected clock") {
  const Folder folder;
  const std::string quiz = "DSDRILL_NOW=0 dsdrill quiz --seed 1 --count 1";
  folder.must(quiz, pm_of(folder.must(quiz).out) + "\n");
  CHECK(progress(folder)["skills"][0]["due"].get<std::string>().starts_with(
      "1970-01-03T00:0"));  // S = 2.3 days
  CHECK_HAS(folder.must("DSDRILL_NOW=86400 dsdrill quiz").out, "[1/10] next base=1");
  CHECK_HAS(folder.must("DSDRILL_NOW=260000 dsdrill quiz").out, "[1/10] pm");
  CHECK_HAS(folder.must("DSDRILL_NOW=260000 dsdrill progress").out, "██████████ 100%     1/1 due now");
}

TEST_CASE("review asks a missed question again until it is right") {
  const Folder folder;
  const std::string right = pm_of(folder.must("dsdrill quiz pm --seed 1").out);
  std::string shifted = "-1 " + right.substr(0, right.size() - 2);
  CHECK_HAS(folder.must("dsdrill quiz pm --seed 1 --count 1", shifted + "\n").out, "You have given next");
  CHECK_HAS(folder.must("dsdrill progress").out, "1× pm: given next or nextval");
  CHECK_HAS(folder.must("dsdrill quiz --review", right + "\n").out, "1 of 1 right");
  CHECK_HAS(folder.must("dsdrill quiz --review").out, "no missed questions");
}

TEST_CASE("an exam says nothing until the end, and ends when the time is up") {
  const Folder folder;
  const std::string out =
      folder.must("dsdrill quiz 408 --exam --seed 1", ":hint\nA\nB\nC\nD\n:skip\nA\n").out;
  const std::string during = out.substr(0, out.find("> A", out.find("[6/6]")));
  for (const char* feedback : {"✓", "✗", "Hint", "Answer:"}) CHECK_LACKS(during, feedback);
  CHECK_HAS(out, "/12 in 0:");
  CHECK(progress(folder)["attempts"] == 5);
  Terminal terminal(folder, "dsdrill quiz 408 --exam --minutes 0.01");
  terminal.until("Time is up");
  terminal.until("Score: 0/12");
  terminal.until("0 of 0 right");
  CHECK(terminal.wait() == 0);
  CHECK(progress(folder)["attempts"] == 5);
}

TEST_CASE("in an exam, the parts already typed survive :skip, :quit and the end of input") {
  for (const char* ending : {":skip\n", ":quit\n", ""}) {
    const Folder folder;
    const std::string exam = "dsdrill quiz kmp-tables --exam --count 1 --seed 1";
    const std::string first_part = pm_of(folder.must(exam).out);
    CHECK_HAS(folder.must(exam, first_part + "\n" + ending).out, "Score: 0.33/1");
  }
}

TEST_CASE(":skip does not use up --count, and no typed line is dropped in silence") {
  const Folder folder;
  CHECK_HAS(folder.must("dsdrill quiz pm --count 1", ":skip\n:skip\n9\n").out, "0 of 1 right");
  CHECK_HAS(folder.must("dsdrill quiz kmp-tables", "9\n:quit\n").out, "is not counted");
  const std::string quiz = "dsdrill quiz pm --seed 1 --history other.db";
  const std::string answer = pm_of(folder.must(quiz).out);
  CHECK_HAS(folder.must(quiz, "0 \\\n:hint\n" + answer.substr(2) + "\n").out, "1 of 1 right");
}

TEST_CASE("topics and kinds have Chinese names") {
  const Folder folder;
  CHECK_HAS(folder.must("dsdrill quiz 广义表").out, "[1/10] list-");
}

TEST_CASE("at a terminal: editing, Chinese input in a C locale, colour, and several lines", "[posix]") {
  const Folder folder;
  Terminal terminal(folder, "dsdrill quiz pm --seed 1");
  const std::string answer = replace_all(pm_of(terminal.until("\n> ")), " ", "，");
  terminal.type("错\177" + answer.substr(1) + "\001" + "0\n");
  terminal.until("\033[32m✓ correct");
  terminal.until("\n> ");
  terminal.type("9 9\n");
  terminal.until("go on> ");
  terminal.type("0 1\n");
  terminal.until("not taken as an answer");
  terminal.until("go on> ");
  terminal.type("s\n");
  terminal.until("prefixes tried");
  terminal.until("go on> ");
  terminal.type("\004");
  terminal.until("1 of 2 right");
  CHECK(terminal.wait() == 0);

  Terminal plain(folder, "NO_COLOR=1 dsdrill quiz triplets --seed 1");
  plain.until("\n> ");
  plain.type("7 7 7\n");
  plain.until("… ");
  plain.type("8 8 8\n");
  plain.until("… ");
  plain.type("\n");
  CHECK_LACKS(plain.until("✗ wrong"), "\033[3");
}

TEST_CASE("Ctrl-C, a kill and two quizzes at once lose nothing", "[posix]") {
  const Folder folder;
  Terminal first(folder, "dsdrill quiz pm --history h.db");
  Terminal second(folder, "dsdrill quiz pm --history h.db");
  const std::string first_answer = pm_of(first.until("\n> "));
  second.type(pm_of(second.until("\n> ")) + "\n");
  first.type(first_answer + "\n");
  first.until("\n> ");
  second.until("\n> ");
  second.signal(SIGKILL);
  first.type("\003");
  first.until("1 of 1 right");
  CHECK(first.wait() == 0);
  CHECK(progress(folder, "--history h.db")["skills"][0]["correct"] == 2);

  folder.must("for k in 1 2 3 4; do yes 9 | dsdrill quiz pm --history h.db >/dev/null & done; wait");
  CHECK(progress(folder, "--history h.db")["attempts"] == 42);
}

TEST_CASE("a history that cannot be used is left alone, and practice goes on") {
  const Folder folder;
  folder.must("dsdrill quiz pm --history newer.db", "9\n");
  folder.write("cut.db", folder.read("newer.db").substr(0, 5000));
  quiz::Database(folder.path() / "newer.db", false).run("PRAGMA user_version = 2");
  quiz::Database(folder.path() / "other.db", true).run("CREATE TABLE notes (text)");
  folder.write("tiny.db", "x");
  for (const auto& [file, cause] : {std::pair{"newer.db", "format 2, from a newer"},
                                    {"cut.db", "damaged"},
                                    {"other.db", "not a dsdrill history"},
                                    {"tiny.db", "not an SQLite"}}) {
    const std::string before = folder.read(file);
    const Result result = folder.shell(std::string("dsdrill quiz pm --history ") + file, "9\n");
    CHECK(result.status == 1);
    CHECK_HAS(result.err, cause);
    CHECK_HAS(result.out, "0 of 1 right");
    CHECK(folder.shell(std::string("dsdrill progress --history ") + file).status == 1);
    CHECK((folder.read(file) == before));
  }
  const Result unwritable = folder.must("dsdrill quiz pm --history tiny.db/h.db", "9\n9\n");
  CHECK_HAS(unwritable.err, "cannot write the history");
  CHECK_HAS(unwritable.out, "0 of 2 right");
  CHECK_HAS(folder.shell("dsdrill progress --history .").err, "cannot read the history");
}
