#include "grader/intake/sheet_file.hpp"
#include "grader/sheet/submission.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/questions.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

const std::string clean =
    "# 作业\n"
    "student: 0020240101\n"
    "name: 示例甲\n"
    "answers:\n"
    "  q1: 01123\n"
    "  q2: -1 0 0 1 2\n"
    "  q3: i(i-1)/2+j-1\n"
    "  q4: (1,3,3),(2,1,5)\n"
    "  q5: 0\n"
    "  q6: AM A\n"
    "  q7a: 1 0 1\n"
    "  q7b: 1 2 2\n";

Submission graded(const std::string& text) {
  Set set;
  Key key;
  for (const char* spec : {"next pattern=ababa", "next pattern=ababa base=0", "packed-formula shape=lower",
                           "triplets matrix=0 0 3; 5 0 0", "packed-index shape=lower n=5 i=1 j=1",
                           "string-op expr=SubString('I AM A',3,4)", "fast-transpose matrix=0 0 3; 5 0 0"}) {
    key.questions.push_back(question(spec));
    set.questions.push_back({});
  }
  const Sheet sheet = read_sheet(text);
  Submission submission;
  submission.student = sheet.student;
  submission.name = sheet.name;
  mark_sheet(submission, sheet, set, key, Lang::en);
  return submission;
}

/// The slots that are not correct, with their verdicts.
std::string faults(const std::string& text) {
  const Submission submission = graded(text);
  std::vector<std::string> found;
  for (const GradedPart& part : submission.parts) {
    if (part.verdict != Verdict::correct)
      found.push_back(fmt::format("{} {}", part.slot, verdict_name(part.verdict)));
  }
  if (submission.student != "0020240101" || submission.name != "示例甲") found.emplace_back("identity");
  return join(found, ", ");
}

std::string with(std::string_view from, std::string_view to) {
  REQUIRE(clean.find(from) != std::string::npos);
  return replace_all(clean, from, to);
}

}  // namespace

TEST_CASE("however a sheet is typed, its answers are read") {
  const std::string triplets = " (1,3,3),(2,1,5)";
  const std::string parts = "q7a: 1 0 1\n  q7b: 1 2 2";
  const std::vector<std::pair<std::string, std::string>> changes{
      {"\n", "\r\n"},
      {"\n", "\r"},
      {"\n", "\n\n"},
      {"\n", "  \n"},
      {"\n", "  # 不确定\n"},
      {": ", ":"},
      {": ", "："},
      {": ", " : "},
      {": ", "：\u3000"},
      {"  q", "\tq"},
      {"  q", "q"},
      {"  q", "\u3000q"},
      {"  q", "  Q"},
      {"  q", "  Ｑ"},
      {"  q", "  "},
      {"  q", "  - q"},
      {"  q2", "      q2"},
      {"  q3", " q3"},
      {"answers:\n", ""},
      {"q1:", "第1题："},
      {"q1:", "q1."},
      {"q1:", "\"q1\":"},
      {"q1:", "q1"},
      {"# 作业", "数据结构 第4章作业\n"},
      {"# 作业", "\ufeff---"},
      {"1 2 2\n", "1 2 2\n谢谢老师！\n2026-12-20\n"},
      {"1 2 2\n", "1 2 2\n\nSent from my phone\n"},
      {"student:", "学号："},
      {"0020240101", "'0020240101'"},
      {"0020240101", "００２０２４０１０１"},
      {"01123", "\"01123”"},
      {"01123", "\"01123"},
      {"01123", "'01123"},
      {"01123", "“01123”"},
      {"01123", "[0, 1, 1, 2, 3]"},
      {"01123", R"(["0", "1", "1", "2", "3"])"},
      {"01123", "!!str 01123"},
      {"01123", "\n    01123"},
      {"01123", "\n01123"},
      {"01123", "[0, 1, 1,\n    2, 3]"},
      {"-1 0 0 1 2", "\n    - -1\n    - 0\n    - 0\n    - 1\n    - 2"},
      {"-1 0 0 1 2", "\n  - -1\n  - 0\n  - 0\n  - 1\n  - 2"},
      {"-1 0 0", "- 1 0 0"},
      {"i(i-1)/2", "[i(i-1)/2]"},
      {"i(i-1)/2+j-1", ">-\n    i(i-1)/2\n    +j-1"},
      {"i(i-1)/2+j-1", R"("\frac{i(i-1)}{2}+j-1")"},
      {"i(i-1)/2+j-1", R"("\\frac{i(i-1)}{2}+j-1")"},
      {triplets, " [(1,3,3),(2,1,5)]"},
      {triplets, "\n    - [1,3,3]\n    - [2,1,5]"},
      {triplets, "\n    1 3 3\n    2 1 5"},
      {triplets, "\n1 3 3\n2 1 5"},
      {triplets, " (1,3,3)\n  (2,1,5)"},
      {triplets, " |\n    1 3 3\n\n    2 1 5"},
      {triplets, "\n    - i: 1\n      j: 3\n      v: 3\n    - {i: 2, j: 1, v: 5}"},
      {triplets, "\n    - - 1\n      - 3\n      - 3\n    - - 2\n      - 1\n      - 5"},
      {triplets, "\n    i: 1 2\n    j: 3 1\n    v: 3 5"},
      {triplets, R"( "1 3 3\n2 1 5")"},
      {"AM A", "'AM A'"},
      {"AM A", "\"'AM A'\""},
      {"AM A", "‘AM A’ # 注"},
      {parts, "q7:\n    a: 1 0 1\n    b: 1 2 2"},
      {parts, "q7:\n    num: 1 0 1\n    cpot: 1 2 2"},
      {parts, R"(q7: ["1 0 1", "1 2 2"])"},
      {parts, "q7(a): 1 0 1\n  Q7B: 1 2 2"},
      {"  q5: 0\n", "  q5:\n  q5: 0\n  q1: 0 1 1 2 3\n"}};
  for (const auto& [from, to] : changes) {
    INFO(with(from, to));
    CHECK(faults(with(from, to)).empty());
  }
  CHECK(
      faults(
          R"({"student": "0020240101", "name": "\u793a例甲", "answers": {"q1": [0,1,1,2,3], "q2": "-10012", "q3": "i(i-1)/2+j-1",
                   "q4": [[1,3,3],[2,1,5]], "q5": 0, "q6": "AM A", "q7a": [1,0,1], "q7b": null}})") ==
      "q7b blank");
  CHECK(faults("student: 0020240101\n"
               "name: 示例甲\n"
               "1. 01123\n"
               "2、-10012\n"
               "3) i(i-1)/2+j-1\n"
               "4. 1、3、3\n"
               "2、1、5\n"
               "5. 0\n"
               "6. AM A\n"
               "7a: 101\n"
               "7b: 122")
            .empty());
}

TEST_CASE("JSON may be fenced, follow a remark and escape a rare character") {
  const Sheet sheet =
      read_sheet("// mine\n```json\n{\"name\": \"\\ud840\\udc00\", \"answers\": {\"q1\": 1}}\n```\n");
  CHECK(sheet.name == "𠀀");
  CHECK(sheet.answers.at(0).line == 3);
}

TEST_CASE("a slip costs one answer at most") {
  CHECK(faults(with("-1 0 0 1 2", "")) == "q2 blank");
  CHECK(faults(with("  q3: i(i-1)/2+j-1\n", "")) == "q3 blank");
  CHECK(faults(with("i(i-1)/2+j-1", "*? {")) == "q3 unreadable");
  CHECK(faults(with("i(i-1)/2+j-1", "\"[[[ '")) == "q3 unreadable");
  CHECK(faults(with("AM A", "'AM A '")) == "q6 wrong");
  CHECK(faults(clean + "  q1: 01122\n") == "q1 unreadable");
  CHECK(faults(with("q5: 0", "q5: 0\n  1")) == "q5 unreadable");

  const GradedPart unreadable = graded(with("i(i-1)/2+j-1", "i(i-1)/2+x")).parts[2];
  CHECK(unreadable.caret == "i(i-1)/2+x\n         ^");
  CHECK_HAS(unreadable.feedback, "Line 7: 'x' is unknown");
  CHECK_HAS(graded(clean + "  q9: 1\n").notes.at(0).en, "Line 13: this paper has no slot q9");
}

TEST_CASE("what is no sheet is refused by its cause") {
  const auto refusal = [](const std::string& bytes) { return error_of([&] { read_sheet(bytes); }); };
  CHECK_HAS(refusal(""), "empty");
  CHECK_HAS(refusal("Dear teacher,\nhere is my homework.\n"), "not an answer sheet");
  CHECK_HAS(refusal("PK\3\4....word/document.xml"), "Word document");
  CHECK_HAS(refusal("%PDF-1.7"), "PDF");
  CHECK_HAS(refusal("<!DOCTYPE html>\n<html>"), "web page");
  CHECK_HAS(refusal("a: &a [1, 1]\nb: &b [*a, *a]\nq1: *b\n"), "line 2: YAML aliases");
  CHECK_HAS(refusal(std::string(2 * megabyte, 'a')), "the limit is 1 MB");
  CHECK_HAS(refusal(std::string(900000, '{')), "Nested too deeply");
  CHECK_HAS(refusal("paper: 1\npaper: 2\nq1: 0"), "paper is given twice");
}
