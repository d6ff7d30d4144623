#include "common/system/decode.hpp"
#include "grader/sheet/parse_sheet.hpp"
#include "grader/sheet/sheet_lines.hpp"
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
  const Sheet sheet = parse_sheet(decode_text(text), {7});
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
      {"q2:", "第二题："},
      {"q2:", "**q2:**"},
      {"q2:", "2."},
      {"\n  q", " q"},
      {"\n  q", "；q"},
      {"\nname:", " 姓名："},
      {"q5: 0", "q5:\n答案：0"},
      {"q5: 0", "q5: 求这个元素的下标\n是多少？\n答：\n0"},
      {"q5: 0", "q5: 0\n  q5: 这题我不太确定"},
      {"q5: 0", "q5:\n\nk=0"},
      {"01123", "\nj 1 2 3 4 5\nT a b a b a\nnext 0 1 1 2 3"},
      {triplets, " (1,3,3)\n\n(2,1,5)"},
      {"q5: 0", "q5: # 0"},
      {"q5: 0", "q5: ＃0"},
      {"  q5: 0", "\n  # 5. (1 point) Where?\n  0\n  q5:"},
      {"AM A", "\nAM A"},
      {triplets, "\n    1. (1,3,3)\n    2. (2,1,5)"},
      {triplets, "\n①(1,3,3)\n②(2,1,5)"},
      {triplets, triplets + "\n2024010101"},
      {parts, "q7: (1) 1 0 1 (2) 1 2 2"},
      {parts, "q7:\n(1) 1 0 1 (2) 1 2 2"},
      {parts, "q7:\n列 num cpot\n1 1 1\n2 0 2\n3 1 2"},
      {"q1: 01123", "q1:\nj T next\n1 a 0\n2 b 1\n3 a 1\n4 b 2\n5 a 3"},
      {triplets, "\n序号\t行\t列\t值\n1\t1\t3\t3\n2\t2\t1\t5"},
      {"q5: 0", "q5: &zero 0"},
      {"q5: 0", "q5:\n1. 2-(2)"},
      {"q5: 0", "q5:\n①2-(2)"},
      {parts, "q7:\n①1 0 1 ②1 2 2"},
      {parts, "q7:\n(a) 1 0 1\n(b) 1 2 2"},
      {parts, "q7(1): 1 0 1\nq7(2): 1 2 2"},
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
      parse_sheet("// mine\n```json\n{\"name\": \"\\ud840\\udc00\", \"answers\": {\"q1\": 1}}\n```\n");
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

TEST_CASE("an answer that starts like an anchor or a tag is not taken for blank") {
  for (const std::string typed : {"&lfloor;1/3&rfloor;", "&lfloor;1/3&rfloor; + 0", "&zero", "!!0"})
    CHECK(graded(with("q5: 0", "q5: " + typed)).parts.at(4).verdict == Verdict::unreadable);
}

TEST_CASE("two formulas under one number go to the parts that they name") {
  Set set;
  set.questions.emplace_back();
  Key key;
  key.questions.push_back(question("packed-inverse-formula order=row base=1 array-base=0"));
  const auto verdicts = [&](const std::string& text) {
    Submission submission;
    mark_sheet(submission, parse_sheet(text, {1}), set, key, Lang::en);
    return std::pair(submission.parts.at(0).verdict, submission.parts.at(1).verdict);
  };
  for (const char* text : {"q1: i=⌊(k+1)/3⌋+1, j=k-2i+3", "q1: j = k-2i+3；i = ⌊(k+1)/3⌋+1",
                           "q1:\n(1) i=⌊(k+1)/3⌋+1\n(2) j=k-2i+3", "q1:\ni=⌊(k+1)/3⌋+1\nj=k-2i+3"})
    CHECK(verdicts(text) == std::pair(Verdict::correct, Verdict::correct));
  CHECK(verdicts("q1: i=⌊k/3⌋+1, j=k-2i+3") == std::pair(Verdict::wrong, Verdict::correct));
}

TEST_CASE("what is no sheet is refused by its cause") {
  const auto refusal = [](const std::string& bytes) { return error_of([&] { parse_sheet(bytes); }); };
  CHECK_HAS(refusal(""), "empty");
  CHECK_HAS(refusal("Dear teacher,\nhere is my homework.\n"), "not an answer sheet");
  CHECK_HAS(refusal("a: &a [1, 1]\nb: &b [*a, *a]\nq1: *b\n"), "line 2: YAML aliases");
  CHECK_HAS(refusal(std::string(900000, '{')), "Nested too deeply");
  CHECK_HAS(refusal("paper: 1\npaper: 2\nq1: 0"), "paper is given twice");
}

namespace {

/// "q1=A|q2=B", and "?" for each remark.
std::string entries_of(const std::string& text, const Outline& outline = {4}) {
  const Sheet sheet = parse_sheet(text, outline);
  std::vector<std::string> entries;
  for (const Sheet::Written& written : sheet.answers) {
    if (!written.value.text.empty()) entries.push_back(written.slot + "=" + written.value.text);
  }
  entries.insert(entries.end(), sheet.remarks.size(), "?");
  return join(entries, "|");
}

}  // namespace

TEST_CASE("answers may be numbered in any usual way, on one line or on many") {
  using Numerals = std::vector<std::string>;
  for (const Numerals& numerals :
       {Numerals{"1.", "2.", "3.", "4."}, Numerals{"1. ", "2. ", "3. ", "4. "},
        Numerals{"1、", "2、", "3、", "4、"}, Numerals{"（1）", "（2）", "（3）", "（4）"},
        Numerals{"1) ", "2) ", "3) ", "4) "}, Numerals{"①", "②", "③", "④"}, Numerals{"1:", "2:", "3:", "4:"},
        Numerals{"一、", "二、", "三、", "四、"}, Numerals{"【1】", "【2】", "【3】", "【4】"},
        Numerals{"第一题", "第二题", "第三题", "第四题"}, Numerals{"Q1 ", "Q2 ", "Q3 ", "Q4 "}}) {
    for (const std::string between : {"\n", "\n\n", " ", "；"}) {
      const std::string text = join(
          {numerals[0] + "0 1 1 2 3", numerals[1] + "B", numerals[2] + "12", numerals[3] + "(1,3,3) (2,1,5)"},
          between);
      INFO(text);
      CHECK(entries_of(text) == "q1=0 1 1 2 3|q2=B|q3=12|q4=(1,3,3) (2,1,5)");
      CHECK(entries_of("q1:\nq2:\nq3:\nq4:\n" + text) == "q1=0 1 1 2 3|q2=B|q3=12|q4=(1,3,3) (2,1,5)");
    }
  }
  CHECK(entries_of("1-3 ABD\n4. 7") == "q1=A|q2=B|q3=D|q4=7");
  CHECK(entries_of("答案：1.A 2.B") == "q1=A|q2=B");
  CHECK(entries_of("（1）A（2）B") == "q1=A|q2=B");
  CHECK(entries_of("第一题：A第二题：B") == "q1=A|q2=B");
  CHECK(entries_of("第1题（5 分）\nA\n2. (5 points) B") == "q1=A|q2=B");
  CHECK(entries_of("1.7\n2、B\n3.12") == "q1=7|q2=B|q3=12");
  CHECK(entries_of("一、1.A\n2.B\n二、3. 5") == "q1=A|q2=B|q3=5");
  CHECK(entries_of("1 0 1\n2 B\n3 12\n4 7") == "q1=0 1|q2=B|q3=12|q4=7");
  CHECK(entries_of("| 1 | A |\n| 2 | 5 |") == "q1=A|q2=5");
  CHECK_THROWS_AS(entries_of("1 3 3\n2 1 5"), NoSheet);
  CHECK(entries_of("3. 12\n1. A") == "q3=12|q1=A");
  CHECK(entries_of("一、选择题\n1. A\n二、填空题\n2. 5") == "q1=A|q2=5|?|?");
}

TEST_CASE("a number inside an answer is not taken for the next question's") {
  CHECK(entries_of("1. 2.5\n2. 3.5") == "q1=2.5|q2=3.5");
  CHECK(entries_of("1.\n2.5\n2. B") == "q1=2.5|q2=B");
  CHECK(entries_of("q1:\n2.5\nq2: B") == "q1=2.5|q2=B");
  CHECK(entries_of("1、1、3、3\n2、1、5\n2、B") == "q1=1、3、3\n2、1、5|q2=B");
  CHECK(entries_of("1) (1, 2) (3, 4)") == "q1=(1, 2) (3, 4)");
  CHECK(entries_of("1.\n(1) 7 8\n(2) 9 9\n2. B") == "q1=7 8\n9 9|q2=B");
  CHECK(entries_of("q1:\n1. 7 8\n2. 9 9\nq2: B") == "q1=7 8\n9 9|q2=B");
  CHECK(entries_of("q1: A\nq2:\n1. 7 8\n2. 9 9\n3. 4 4") == "q1=A|q2=7 8\n9 9\n4 4");
  CHECK(entries_of("q1: \"a q2: b\"") == "q1=a q2: b");
}

TEST_CASE("what is typed and not marked is reported") {
  CHECK(graded(clean).notes.empty());
  CHECK_HAS(graded(clean + "\nB\n").notes.at(0).en, "not marked: line 14: 'B'");
  CHECK_HAS(graded("第5题是 0\n" + clean).notes.at(0).en, "line 1");
  CHECK_HAS(graded(with("q5: 0", "q5: 1 # 改成 0")).notes.at(0).en, "line 9: '改成 0'");
  CHECK_HAS(graded(with("q5: 0", "q5: # 0")).notes.at(0).en, "'0' on line 9 was marked");
  CHECK(faults(with("q5: 0", "q5: # 不会")) == "q5 blank");
  const auto typed = typed_comments("# Where?  \n#Why\n# Where? 12\nq1:", "  # Where?\n  # why\n  q1:");
  REQUIRE(typed.size() == 1);
  CHECK(typed[0].line == 3);
}

TEST_CASE("an open answer keeps its lines and indents") {
  const Outline outline{3, {2}};
  const std::string code =
      "#include <stdio.h>\nint f(S, &T, *T) {\n    name: x; # q3: no\n\n    // 注\n}\n# last\n1. one\n2. two\n3. three\npaper: 9";
  const std::string indented = "    " + replace_all(code, "\n", "\n    ");
  const std::string next = "\n\n  # Part two\n  # 3. (2 points) Which?\n  # A letter.\n  q3: B\n";
  const std::string expected = "q1=A|q2=" + code + "|q3=B";
  CHECK(entries_of("  q1: A\n  q2: |\n" + indented + next, outline) == expected);
  CHECK(entries_of("  q1: A\n  q2: |\n" + code + next, outline) == expected);
  CHECK(entries_of("q1: A\nq2: " + code + "\nq3: B", outline) == expected);
  CHECK(entries_of("1. A\n2.\n" + code + "\n3. B", outline) == expected);
  CHECK(entries_of("q1: A\nq2: " + yaml_quoted(code) + "\nq3: B", outline) == expected);
  CHECK(entries_of(R"({"q1": "A", "q2": )" + yaml_quoted(code) + R"(, "q3": "B"})", outline) == expected);
  CHECK(entries_of("  q1: A\n  q2: |" + next, outline) == "q1=A|q3=B");
}
