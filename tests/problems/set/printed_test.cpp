#include "problems/set/printed.hpp"

#include "tests/support/checks.hpp"
#include "tests/support/program.hpp"
#include "tests/support/setting.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("a format 1 sheet is told from another paper's by the questions printed on it") {
  const auto stored = [](const std::string& name) {
    return read_file(source_path("tests/fixtures/format-1/" + name), megabyte);
  };
  const std::string sheet = stored("submission.yaml");
  const auto trouble = [&](const std::string& text, const std::string& paper) {
    return error_of([&] { require_same_printed_questions(text, stored("set/handout/" + paper + ".yaml")); });
  };
  CHECK(trouble(sheet, "S001") == "no error");
  CHECK(trouble(replace_all(sheet, "答案格式", "0 1 1 2 答案格式"), "S001") == "no error");
  CHECK(trouble(replace_all(sheet, "ababaaaa", "working"), "S001") == "no error");
  CHECK(trouble("q1: 0 0 1\n# 2. my note\n", "S001") == "no error");
  CHECK_HAS(trouble(sheet, "S002"), "are not this paper's");
}
