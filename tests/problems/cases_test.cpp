// tests/cases has a question on each line, with answers listed under their verdict or mistake.
#include <nlohmann/json.hpp>

#include "common/system/files.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/questions.hpp"
#include "tests/support/setting.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

bool comes_to(const std::string& expected, const Question& question, const Mark& mark) {
  if (expected == "not-correct") return mark.verdict != Verdict::correct && mark.verdict != Verdict::blank;
  return verdict_name(mark.verdict) == expected || names_mistake(question, mark, expected);
}

Int check_file(const std::string& name) {
  const std::string lines = read_file(source_path("tests/cases/" + name), megabyte);
  Int checked = 0;
  for (const std::string_view line : split(trim(lines), '\n')) {
    const auto entry = nlohmann::json::parse(line);
    const Kind& kind = find_kind(entry["kind"].get<std::string>());
    Params params(kind.parameters);
    for (const auto& param : entry["params"].items())
      params.pin(param.key(), param.value().get<std::string>());
    const Question asked(kind, params);
    for (const auto& group : entry.items()) {
      if (!group.value().is_array()) continue;
      for (const auto& answer : group.value()) {
        INFO(entry["params"] << " " << answer << " should be " << group.key());
        const auto typed = answer.is_array() ? answer.get<std::vector<std::string>>()
                                             : std::vector{answer.get<std::string>()};
        for (const Mark& mark : mark_question(asked, typed, Scoring::partial))
          CHECK(comes_to(group.key(), asked, mark));
        ++checked;
      }
    }
  }
  return checked;
}

}  // namespace

TEST_CASE("answers printed in exams and textbooks are right, and their other options wrong") {
  CHECK(check_file("published.jsonl") == 280);
}
TEST_CASE("known wrong answers get their mistake") { CHECK(check_file("mistakes.jsonl") == 22); }
TEST_CASE("wrong answers from notes, homework and exam options get their model-labelled cause") {
  CHECK(check_file("causes.jsonl") == 58);
}
TEST_CASE("spelling neither costs a right answer nor saves a wrong one") {
  CHECK(check_file("spellings.jsonl") == 117);
}
