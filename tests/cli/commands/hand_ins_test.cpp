#include <nlohmann/json.hpp>

#include <chrono>

#include "common/sheets/xlsx_writer.hpp"
#include "common/text/strings.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/program.hpp"

using namespace dsdrill;
using namespace dsdrill::test;
using nlohmann::json;

namespace {

const std::string both_right = "q1: 0 1 1 2 3\nq2: 3/5\n";
const std::string one_right = "q1: 0 1 1 2 3\nq2: 7\n";

/// Everyone gets the same questions: a table for 4 points, a fraction for 2, and an open one for 10.
class Course : public Folder {
 public:
  explicit Course(const std::string& options = "--roster class.csv", const std::string& settings = "") {
    write("hw.yaml", settings +
                         "lang: en\nquestions:\n"
                         "- {kind: next, pattern: ababa, base: 1, points: 4}\n"
                         "- {kind: own, text: Density., answer: 3/5, points: 2}\n"
                         "- {kind: own, text: Write Index., points: 10}\n");
    write("class.csv",
          "id,name\n02401,示例甲\n02402,示例乙\n02403,Sample Three\n02404,示例丁\n02405,示例丁\n");
    must("dsdrill generate hw.yaml --seed 3 -o set " + options);
  }

  /// "02401=6 02402=4", with a ? for what is unmarked.
  std::string totals(const std::string& arguments, int status) {
    const Result result = shell("dsdrill grade set --format json " + arguments);
    INFO(result.err);
    CHECK(result.status == status);
    said = result.err;
    grades = result.json();
    std::vector<std::string> all;
    for (const json& sheet : grades["submissions"])
      all.push_back(fmt::format("{}={}{}", sheet["student"].get<std::string>(), decimal(sheet["score"]),
                                sheet["unmarked"] == 0 ? "" : "?"));
    std::ranges::sort(all);
    return join(all, " ");
  }

  std::string said;
  json grades;
};

}  // namespace

TEST_CASE("a sheet is its student's by a line of its own or by a name that only one has") {
  Course course;
  course.write("in/a.txt", "示例甲 02401\n" + both_right);
  course.write("in/示例乙_02403_assignsubmission_file_/hw1.txt", both_right);
  course.write("in/threesample_77_5_hw.txt", one_right);
  course.write("in/示例丁的作业.txt", both_right);
  course.write("in/示例甲乙.txt", both_right);
  CHECK(course.totals("in", 1) == "02401=6 02402=6 02403=4");
  CHECK(course.grades["problems"].size() == 2);
  CHECK(course.grades["submissions"][0]["notes"].empty());
  course.write("b.txt", "学号：02401 姓名：示例乙\n" + both_right);
  CHECK(course.totals("b.txt", 1).empty());
  CHECK_HAS(course.said, "its name is that of 02402");
}

TEST_CASE("receipts, notes and an untouched handout neither block a sheet nor earn a zero beside a photo") {
  Course course;
  course.write("in/02401/done.txt", both_right);
  course.write("in/02401/handout.yaml", course.read("set/handout/02401.yaml"));
  course.write("in/02401/paper.html", course.read("set/handout/02401.html"));
  course.write("in/02401/note.txt", "1. 答案在另一个文件里\n3. 谢谢老师\n");
  course.write("in/HW_02402_attempt_2026-10-14-10-00-00.txt",
               "Name: 示例乙 (02402)\nAssignment: HW\nDate Submitted: today\n\nComments:\nq2: 9?\n");
  course.write("in/HW_02402_attempt_2026-10-14-10-00-00_a.txt", one_right);
  CHECK(course.totals("in", 0) == "02401=6 02402=4");
  CHECK(course.grades["problems"].size() == 4);

  course.write("in/02403/handout.yaml", course.read("set/handout/02403.yaml"));
  course.write("in/02403/work.txt", "\xFF\xD8\xFF");
  CHECK(course.totals("in", 1) == "02401=6 02402=4");
  CHECK(course.grades["unreadable"] == json{"02403"});
  CHECK(course.grades["missing"] == json{"02404", "02405"});
}

TEST_CASE("a classmate's sheet is reported, and does not block its owner") {
  Course course;
  course.write("in/示例甲_9_assignsubmission_file_/02401.yaml", "student: 02401\n" + both_right);
  course.write("in/示例乙_8_assignsubmission_file_/02401.yaml", "student: 02401\n" + one_right);
  CHECK(course.totals("in", 1) == "02401=6");
  CHECK_HAS(course.said, "the sheet of 02401 示例甲, but its file or folder names 02402");
  CHECK(course.grades["unreadable"] == json{"02402"});

  course.zip("示例甲.bin", {{"02401.txt", both_right}, {"02402.zip", both_right}, {"02403", both_right}});
  CHECK(course.totals("示例甲.bin", 0) == "02401=6 02402=6 02403=6");
}

TEST_CASE("--latest goes by the dates in names, else by those of the files") {
  Course course;
  course.write("in/HW_02401_attempt_2026-10-15-09-00-00_a.txt", one_right);
  course.write("in/HW_02401_attempt_2026-10-14-10-00-00_z.txt", both_right);
  course.write("in/02402-a.txt", both_right);
  course.write("in/02402-b.txt", one_right);
  const auto time = fs::last_write_time(course.path() / "in/02402-a.txt");
  fs::last_write_time(course.path() / "in/02402-b.txt", time - std::chrono::hours(1));
  CHECK(course.totals("in", 1).empty());
  CHECK(course.totals("in --latest", 0) == "02401=4 02402=6");
  CHECK_HAS(course.said, "(2026-10-14 10:00:00) was passed over for the latest");
  fs::last_write_time(course.path() / "in/02402-b.txt", time);
  CHECK(course.totals("in --latest", 1) == "02401=4");
}

TEST_CASE("sheets without an id stay apart") {
  const Course course("--papers 1");
  course.write("in/a/answers.txt", both_right);
  course.write("in/a/note.txt", "Thank you.");
  course.write("in/b/answers.txt", one_right);
  course.must("dsdrill grade set in -o report");
  CHECK_HAS(course.read("report/gradebook.csv"), "in/a/answers.txt,,4,2,0,6");
  CHECK_HAS(course.read("report/gradebook.csv"), "in/b/answers.txt,,4,0,0,4");
}

TEST_CASE("a sheet is never marked against other questions") {
  Course course;
  course.write("a.yaml", replace_all(course.read("set/handout/02401.yaml"), "check: \"", "check: \"0"));
  CHECK(course.totals("a.yaml", 1).empty());
  CHECK_HAS(course.said, "other questions");
}

TEST_CASE("an answer typed into a comment of the handout is reported") {
  Course course;
  course.write("a.yaml", replace_all(course.read("set/handout/02401.yaml"), "Density.", "Density. 3/5"));
  course.totals("a.yaml", 0);
  CHECK_HAS(course.said, "Density. 3/5'.");
  course.write("02401.txt", one_right + "# 更正：3/5\nq3: return 0;\n");
  course.totals("02401.txt", 0);
  CHECK_HAS(course.said, "line 3: '# 更正：3/5'");
}

TEST_CASE("what a spreadsheet has done to an answer is undone or reported") {
  Course course;
  course.write("a.csv",
               "学号,提交时间,q1,q2\n2401,2026/10/9 9:00,1123,3月5日\n2402,2026/10/9 9:00,1.12E+15,3-May\n"
               "2403,2026/10/10 8:00,01123,0.6\n2403,2026/10/9 9:00,,\n2403,2026/10/9 9:30,0,1\n999,,1,1\n");
  CHECK(course.totals("a.csv --latest", 1) == "02401=6 02402=0 02403=6");
  CHECK_HAS(course.said, "a.csv:2: q1: A spreadsheet drops leading zeros, so 1123 was marked as 01123");
  CHECK_HAS(course.said, "a.csv:3: q2: The spreadsheet made the date");
  CHECK_HAS(course.said, "a.csv:7: The roster has no student '999'");

  course.write("error.csv", "学号,q1,q2\n2401,#NAME?,3/5\n");
  CHECK(course.totals("error.csv", 0) == "02401=2");
  CHECK_HAS(course.said, "line 2: '#NAME?'");

  course.write("shared.csv", "学号,q1\n2401,01123\n2402,\n");
  CHECK(course.totals("shared.csv", 0) == "02401=4");
  CHECK(course.grades["missing"][0] == "02402");

  using Row = std::vector<XlsxCell>;
  const auto text = [](const char* cell) { return XlsxCell{std::string(cell)}; };
  write_xlsx(course.path() / "b.xlsx",
             {XlsxSheet{.name = "A",
                        .rows = {Row{text("id"), text("q1")}, Row{text("02401"), XlsxCell{1123.0}},
                                 Row{text("02402"), text("1123")}}}},
             "");
  course.totals("b.xlsx", 0);
  CHECK(course.grades["submissions"][0]["parts"][0]["verdict"] == "correct");
  CHECK(course.grades["submissions"][1]["parts"][0]["verdict"] != "correct");
}

TEST_CASE("an open answer is unmarked until the teacher gives points, which may replace any mark") {
  Course course;
  course.write("in/02401.txt", one_right + "q3: |\n  for (;;) {\n    i++; # on\n  }\n");
  CHECK(course.totals("in", 0) == "02401=4?");
  CHECK(course.grades["submissions"][0]["parts"][2]["given"] == "for (;;) {\n  i++; # on\n}");
  CHECK_HAS(course.must("dsdrill grade set in").out, "Total: 4/16 so far, with 10 points unmarked");

  course.write("m.csv", "student,name,q1,q2 (2),q3\n02401,,,1.5,8\n");
  CHECK(course.totals("in --marks m.csv", 0) == "02401=13.5");
  CHECK(course.grades["submissions"][0]["parts"][0]["by_teacher"] == false);
  CHECK_HAS(course.must("dsdrill grade set in --marks m.csv").out, "partial (the teacher's mark)");
}

TEST_CASE("a paper exam is marked from points alone, and a faulty row changes nothing") {
  Course course;
  course.write(
      "m.csv",
      "学号,q1,q2,q3\n2401,4,0,7\n02402,4,,\n02403,4,3,1\n77,1,1,1\n02404,1,x,1\n02405,1,,\n02405,2,,\n");
  CHECK(course.totals("--marks m.csv", 1) == "02401=11 02402=4?");
  CHECK_HAS(course.said, "m.csv:4: q2 has 3 points, but is worth only 2.");
  CHECK_HAS(course.said, "m.csv:5: The roster has no student '77'.");
  CHECK_HAS(course.said, "m.csv:6: 'x' for q2 is not a number of points.");
  CHECK_HAS(course.said, "m.csv:7: This student has two different marks for q1 (see also m.csv:8).");
  course.write("none.csv", "a,b\n1,2\n");
  CHECK_HAS(course.shell("dsdrill grade set --marks none.csv").err, "none.csv: No headings were found");
}

TEST_CASE("points entered into the report's own sheet count on every regrade") {
  Course course;
  course.write("in/02401.txt", both_right + "q3: return 0;\n");
  course.must("dsdrill grade set in -o report");
  course.write("report/marks.xlsx", "student,q3\n02401,9\n");
  CHECK(course.totals("in -o report", 0) == "02401=15");
  CHECK(course.totals("in -o report", 0) == "02401=15");

  CHECK_HAS(course.must("dsdrill grade set -o on-paper").out, "run this command again");
  course.write("on-paper/marks.xlsx", "student,q1,q2,q3\n02401,4,0,7\n");
  CHECK(course.totals("-o on-paper", 0) == "02401=11");
}

TEST_CASE("a mark is shown with its deduction and the rule, and rounded to the set's step") {
  const std::string one_slip = "q1: 0 1 1 2 9\n";  // costs a quarter of 4 points
  Course course;
  course.write("02401.txt", one_slip);
  CHECK(course.totals("02401.txt", 0) == "02401=3");
  CHECK_HAS(course.must("dsdrill grade set 02401.txt").out, "(1 wrong cell, −1)");
  Course coarse("--roster class.csv", "round: 2.5\n");
  coarse.write("02401.txt", one_slip + "q2: 3/5\n");
  CHECK(coarse.totals("02401.txt", 0) == "02401=4.5");
  CHECK(coarse.grades["submissions"][0]["parts"][0]["deduction"] ==
        "1 wrong cell, −1; the question is rounded, −0.5");
}

TEST_CASE("numbers that start again in each section are taken in order, or refused if any is lacking") {
  Course course;
  course.write("whole/02401.txt", "一、填空题\n1. 0 1 1 2 3\n二、计算题\n1. 3/5\n2. return 0;\n");
  CHECK(course.totals("whole", 0) == "02401=6?");
  CHECK_HAS(course.said, "taken in order");
  course.write("in/02401.txt", "一、\n1. 0 1 1\n二、\n1. 10\n");
  course.write("in/02402.txt", "一、填空题\n1. 0 1 1\n二、计算题\n1. 10\n");
  CHECK(course.totals("in", 1).empty());
  CHECK_HAS(course.said, "start again from 1 in each section");
}

TEST_CASE("a number in a comment beside an answer is reported") {
  const Course course;
  course.write("in/02401.txt", "q1: 0 1 1\nq2: 54 # 改为55\n");
  const Result result = course.shell("dsdrill grade set in");
  CHECK_HAS(result.out + result.err, "改为55");
}

TEST_CASE("hidden files and a system's leavings are read or listed") {
  Course course;
  course.write("in/02401/.yaml", both_right);
  course.write("in/02402/.old/a.txt", both_right);
  course.write("in/~$02403.docx", "lock");
  course.zip("in/02404.zip", {{"a.txt", one_right}, {"__MACOSX/._a.txt", "x"}, {".notes", "x"}});
  CHECK(course.totals("in", 0) == "02401=6 02404=4");
  CHECK_HAS(course.said, "in/02402/.old: This is hidden");
  CHECK_HAS(course.said, "in/02404.zip/.notes: This is hidden");
  CHECK_HAS(course.said, "an office program left (2), such as in/02404.zip/__MACOSX");
}

TEST_CASE("a cell under no heading is reported, and a row that runs past the headings is refused") {
  Course course;
  course.write("a.csv", "学号,q1,,q2\n02401,0,1,1,2,3,3/5\n02402,01123,late,3/5,\n02403,,sick\n");
  CHECK(course.totals("a.csv", 1) == "02402=6");
  CHECK_HAS(course.said, "a.csv:2: This row runs past the headings ('2' in column E)");
  CHECK_HAS(course.said, "line 3: 'late'");
  CHECK_HAS(course.said, "line 4: 'sick'");
  CHECK(course.grades["unreadable"] == json{"02401"});

  course.write("m.csv", "student,q1,q2\n02401,1,2,2\n02402,1,2\n");
  CHECK(course.totals("--marks m.csv", 1) == "02402=3?");
  CHECK_HAS(course.said, "m.csv:2: This row runs past the headings");
}

TEST_CASE("a document's header may say whose it is, and the rest of its margins is reported") {
  Course course;
  course.write("a.rtf",
               R"({\rtf1{\header Sample Three 02403}{\footer Page 1 of 2\par q2: 3/5}q1: 0 1 1 2 3})");
  CHECK(course.totals("a.rtf", 0) == "02403=4");
  CHECK_HAS(course.said, "In a header, footer, footnote or comment, and not marked: 'q2: 3/5'.");
}

TEST_CASE("a second student's answers in one sheet are never marked in silence") {
  Course course;
  course.write("a.txt", "姓名：示例甲\n1. 0 1 1 2 3\n\n姓名：示例乙\n1. 0 1 1 2 2\n2. 3/5\n");
  course.write("b.txt", "02403\n1. 0 1 1 2 3\n02404 示例丁\n2. 3/5\n");
  CHECK(course.totals("a.txt b.txt", 1).empty());
  CHECK_HAS(course.said, "a.txt: Line 4: This file seems to hold two students' answers: those of 02401");
  CHECK_HAS(course.said, "from this line on those of 02404");
  CHECK(course.grades["unreadable"] == json{"02401", "02402", "02403", "02404"});

  course.write("02401.txt", both_right + one_right);
  CHECK(course.totals("02401.txt", 0) == "02401=4");
  CHECK_HAS(course.said, "q2: Lines 2 and 4 give different answers.");
  course.write("02402.txt", "q1: 0 1 1 2 3\n同组：示例甲\nq2: 3/5\n");
  CHECK(course.totals("02402.txt", 0) == "02402=6");
  course.write("c.txt", "学号：02401\n姓名：示例甲、示例乙\n" + both_right);
  CHECK(course.totals("c.txt", 0) == "02401=6");
  CHECK_HAS(course.said, "was marked for 02401 示例甲 alone");
}

TEST_CASE("rows above a spreadsheet's headings are read or reported") {
  Course course;
  course.write("a.csv", "Homework 1,,\n02402,01123,7\n学号,q1,q2\n02401,01123,3/5\n");
  CHECK(course.totals("a.csv", 0) == "02401=6 02402=4");
  CHECK_HAS(course.said, "Row 1 is above the headings, and was not read: Homework 1");
}

TEST_CASE("Markdown's headings may number the answers") {
  Course course;
  course.write("02401.md", "## 第1题\n0 1 1 2 3\n\n### Question 2\n3/5\n");
  CHECK(course.totals("02401.md", 0) == "02401=6");
  CHECK(course.said.empty());
}

TEST_CASE("options that were copied out are never taken for the first of them") {
  const Folder folder;
  folder.write("hw.yaml", "questions:\n- {kind: concept, item: dimension-extent, options: '1234'}\n");
  folder.must("dsdrill generate hw.yaml --seed 1 -o set");
  const auto verdict = [&](const std::string& sheet) {
    folder.write("a.txt", sheet);
    return folder.shell("dsdrill grade set a.txt --format json")
        .json()["submissions"][0]["parts"][0]["verdict"];
  };
  const std::string options = "A. 7\nB. 8\nC. 6\nD. 5\n";
  CHECK(verdict("1.\n" + options + "答案：C\n") == "wrong");
  CHECK(verdict("1.\n这一维的长度是多少？\n" + options + "答案：A\n") == "correct");
  CHECK(verdict("1.\n" + options) == "unreadable");
  CHECK(verdict("1. A\n" + options) == "correct");
}

TEST_CASE("an expression may go on in the next line") {
  Course course;
  course.write("02401.txt", "1. 0 1 1 2 3\n2. 6/10\n=3/5\n");
  course.write("02402.txt", "1. 0 1 1 2 2\n2. 1/5+2/5=3/5\n3/5+1=8/5\n");
  course.write("02403.txt", "1. 0 1 1 2 3\n2. 3/5\n+1\n");
  CHECK(course.totals("0240?.txt", 0) == "02401=6 02402=3 02403=4");
  CHECK_FALSE(has_part(course.said, "not marked"));
}
