#include "problems/set/set.hpp"

#include "problems/set/key.hpp"
#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("a set reads back as it was written, whatever its texts hold") {
  for (const std::string name : {"示例甲", "a\", class: \"b", "c\\"}) {
    Set set;
    set.id = "0123456789ab";
    set.origin = "01234567";
    set.round = 0.5;
    set.minutes = 45;
    set.instructions = "闭卷\nNote: \"x\" # y";
    set.versions = 2;
    set.questions = {{"next", 2, false, "一、选择题"}, {"own", 10}};
    set.blueprint = "  - {kind: next, count: 1, points: 2, difficulty: hard, form: fill, base: \"1\"}\n";
    set.papers = {{"001", name, "1 班", "A"}, {"002", "", "", "B"}};
    const Set read = parse_set(set_text(set));
    CHECK(set_text(read) == set_text(set));
    CHECK(read.papers[0].name == name);
    CHECK(read.papers[0].group == "1 班");
    CHECK(read.instructions == set.instructions);
    CHECK(read.questions[0].difficulty == Difficulty::hard);
  }
}

TEST_CASE("a sheet fits the key of its own questions only") {
  Set set;
  set.id = "0123456789ab";
  set.questions.resize(1);
  const Questions paper{question("next pattern=abab base=1")};
  const std::string written = key_text(set, {"1"}, paper);
  const auto trouble = [&](const std::string& key, std::string_view sheet_set, const std::string& check) {
    return error_of([&] { require_own_questions(set, parse_key(key, set, "key"), sheet_set, check); });
  };
  CHECK(trouble(written, set.id, questions_check(paper)) == "no error");
  CHECK(trouble(written, set.id, "") == "no error");
  for (const char* other :
       {"next pattern=abab base=0", "next pattern=abaa base=1", "nextval pattern=abab base=1"})
    CHECK_HAS(trouble(written, set.id, questions_check({question(other)})), "answers other questions");
  // A teacher who corrects the key's question still grades the sheets that were handed out.
  CHECK(trouble(replace_all(written, "abab", "abac"), set.id, questions_check(paper)) == "no error");

  set.format = 1;
  CHECK_HAS(trouble(written, set.id, ""), "was added later");
  CHECK(trouble(written, "", "") == "no error");
}
