#include "common/sheets/workbook.hpp"
#include "common/sheets/xlsx.hpp"
#include "common/sheets/xlsx_writer.hpp"
#include "grader/report/own_workbook.hpp"
#include "grader/report/statistics.hpp"
#include "grader/report/stored_gradebook.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/program.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

/// Four sample students in two classes. q1 is worth 4 and q2, which is marked by hand, 6.
class Midterm : public Folder {
 public:
  explicit Midterm(const std::string& lang = "en") {
    write("exam.yaml", "title: Midterm\nround: 0.5\nlang: " + lang +
                           "\nquestions:\n"
                           "- {kind: next, pattern: abaabcac, base: 1, points: 4}\n"
                           "- {kind: own, text: Write Index., points: 6}\n");
    write("class.csv", "id,name,class\n01,示例甲,1班\n02,示例乙,1班\n03,示例丙,2班\n04,示例丁,2班\n");
    must("dsdrill generate exam.yaml --roster class.csv --seed 1 -o set");
    write("in/01.yaml", "q1: 0 1 1 2 2 3 1 2\nq2: |\n  if (a < b)\n      return;\n");
    write("in/02.yaml", "q1: 0 1 1 2 2 3 1 3\n");
  }

  Result grade(const std::string& more = "") const { return shell("dsdrill grade set in -o report " + more); }
  [[nodiscard]] Worksheet cells(const std::string& file) const {
    return read_workbook(read(file)).at(0).rows;
  }
};

}  // namespace

TEST_CASE("the gradebook tells unmarked, unreadable and missing work from zero") {
  const Midterm exam("zh");
  exam.write("in/03.png", "\x89PNG....");
  exam.grade();
  CHECK(exam.read("report/gradebook.csv") ==
        "\ufeffstudent,name,q1,q2,total,class,status\r\n"
        "01,示例甲,4,unmarked,,1班,unmarked: q2 (4 so far)\r\n"
        "02,示例乙,3,0,3,1班,\r\n"
        "03,示例丙,,,,2班,unreadable\r\n"
        "04,示例丁,,,,2班,missing\r\n");
  CHECK(join(exam.cells("report/gradebook.xlsx").at(0).cells, " ") == "学号 姓名 第1题 第2题 总分 班级 状态");
  CHECK_HAS(exam.read("report/report.html"), "<dt>平均分</dt><dd><span class=\"figure\">3</span>");
  CHECK_HAS(exam.read("report/feedback/01.html"), "已得 4 / 4，另有 6 分待批改");
}

TEST_CASE("feedback shows the rule, each deduction, the teacher's marks and an open answer's lines") {
  const Midterm exam;
  exam.write("points.csv", "student,q2\n01,4.5\n");
  exam.grade("--marks points.csv");
  CHECK_HAS(exam.read("report/feedback/01.html"), "Marked by the teacher: 4.5 / 6");
  CHECK_HAS(exam.read("report/feedback/01.html"), "if (a &lt; b)\n    return;");
  const std::string page = exam.read("report/feedback/02.html");
  CHECK_HAS(page, "1 wrong cell, −1");
  CHECK_HAS(page, "rounded to a multiple of 0.5");
  CHECK_LACKS(page, "Marked by the teacher");
}

TEST_CASE("the teacher's points for a question of two parts are shown once, and not against a right part") {
  const Folder folder;
  folder.write("exam.yaml", "lang: en\nquestions:\n- {kind: list-size, list: \"(a,(b,c))\", points: 8}\n");
  folder.must("dsdrill generate exam.yaml --seed 1 -o set");
  folder.write("a.yaml", "student: 7\nq1a: 2\nq1b: 5\n");
  const auto page_with = [&](const char* points) {
    folder.write("points.csv", points);
    folder.must("dsdrill grade set a.yaml --marks points.csv -o report");
    return folder.read("report/feedback/7.html");
  };
  const std::string whole = page_with("student,q1\n7,6\n");
  CHECK_HAS(whole, "Marked by the teacher: 6 / 8");
  CHECK_LACKS(whole, "3 / 4");
  CHECK_HAS(page_with("student,q1b\n7,2\n"), "Marked by the teacher: 2 / 4");
}

TEST_CASE("a regrade lists the marks that changed, and keeps what is not ours") {
  const Midterm exam;
  exam.grade();
  CHECK_LACKS(exam.grade().out, "Marks changed");
  const std::string page = exam.read("report/feedback/02.html");
  exam.write("report/feedback/02 copy.html", page);
  exam.write("report/feedback/notes.txt", "mine");
  write_xlsx(exam.path() / "report/marks.xlsx",
             {{.name = "m", .rows = {{{"student"}, {"q2"}}, {{"01"}, {5.0}}}}});
  const std::string entered = exam.read("report/marks.xlsx");
  fs::remove(exam.path() / "in/02.yaml");

  const Result again = exam.grade();
  CHECK_HAS(again.out, "01 示例甲: unmarked → 9 (q2 unmarked → 5)");
  CHECK_HAS(again.out, "02 示例乙: 3 → –");
  CHECK((exam.read("report/marks.xlsx") == entered));
  CHECK((exam.has("report/feedback/02 copy.html") && exam.has("report/feedback/notes.txt")));
  CHECK_FALSE(exam.has("report/feedback/02.html"));

  exam.write("report/feedback/01.html", "mine");
  CHECK_HAS(exam.grade().err, "never overwrites");
}

TEST_CASE("a class's first points do not bury a mark that was altered") {
  std::vector<StoredRow> before;
  std::vector<StoredRow> now;
  for (int id = 1; id <= 30; ++id) {
    before.push_back({std::to_string(id), "", {"4", "unmarked"}, "", "", "unmarked: q2 (4 so far)"});
    now.push_back({std::to_string(id), "", {id == 20 ? "3" : "4", "5"}, id == 20 ? "8" : "9", "", ""});
  }
  const std::vector<Text> lines = changed_marks(before, now);
  REQUIRE(lines.size() == 3);
  CHECK(lines[0].en == "Marks changed since the last report (30):");
  CHECK(lines[1].en == "  20: unmarked → 8 (q1 4 → 3, q2 unmarked → 5)");
  CHECK(lines[2].en == "  29 students only got points where they had none.");
}

TEST_CASE("points without the sheets leave a report of those sheets alone") {
  const Midterm exam;
  exam.grade();
  exam.write("points.csv", "student,q2\n01,4.5\n");
  const auto before = exam.contents("report");
  const Result refused = exam.shell("dsdrill grade set --marks points.csv -o report");
  CHECK(refused.status == 1);
  CHECK_HAS(refused.err, "Give the sheets too");
  CHECK((exam.contents("report") == before));

  exam.must("dsdrill grade set -o paper");
  exam.must("dsdrill grade set --marks points.csv -o paper");
  exam.write("points.csv", "student,q1\n01,3\n");
  exam.must("dsdrill grade set --marks points.csv -o paper");
  CHECK_HAS(exam.read("paper/gradebook.csv"), "01,示例甲,3,unmarked");
}

TEST_CASE("a gradebook that cannot be replaced leaves the whole of the old report") {
  const Midterm exam;
  exam.grade();
  fs::remove(exam.path() / "report/gradebook.xlsx");
  exam.write("report/gradebook.xlsx/in-the-way", "x");
  exam.write("in/02.yaml", "q1: 0 1 1 2 2 3 1 2\n");
  const auto before = exam.contents("report");
  const Result failed = exam.grade();
  CHECK(failed.status == 1);
  CHECK_HAS(failed.err, "Cannot write gradebook.xlsx");
  CHECK((exam.contents("report") == before));
}

TEST_CASE("a workbook of ours shows whether it has been typed into") {
  const Folder folder;
  const fs::path file = folder.path() / "a.xlsx";
  CHECK(authorship(file, "marks") == Authorship::absent);
  XlsxSheet sheet{.name = "a", .rows = {{{"007"}, {}, {33.33}, {XlsxFormula{"=1+1", 2}}}}};
  write_own_workbook(file, "marks", {sheet});
  CHECK(authorship(file, "marks") == Authorship::untouched);
  CHECK(authorship(file, "term") == Authorship::foreign);
  sheet.rows[0][1].value = 5.0;
  write_xlsx(file, {sheet}, xlsx_comment(folder.read("a.xlsx")));
  CHECK(authorship(file, "marks") == Authorship::edited);
}

TEST_CASE("the figures of a class follow their definitions") {
  const ScoreSummary scores = summarise({9, 2, 4, 4, 4, 5, 5, 7}, 10).value_or(ScoreSummary());
  CHECK(scores.mean == 5);
  CHECK(scores.median == 4.5);
  CHECK(scores.deviation == 2);  // the squares are 16, 9, 1, 1, 1, 0, 0 and 4
  CHECK((scores.lowest == 2 && scores.highest == 9));
  CHECK(scores.pass_rate == 0.25);
  CHECK(summarise({4.2}, 7).value_or(ScoreSummary()).pass_rate == 1);
}

TEST_CASE("mistakes are counted by their wording, the certain apart from the likely") {
  static constexpr Method blanks{"misconception", {"甲", "blanks"}, {}};
  static constexpr Method lengths{"misconception", {"乙", "lengths"}, {}};
  Set set;
  set.questions.resize(1);
  std::vector<Submission> sheets;
  for (const auto& [method, certain] :
       {std::pair(&lengths, true), {&blanks, true}, {&blanks, false}, {&blanks, false}}) {
    GradedPart& part = sheets.emplace_back().parts.emplace_back();
    part.mistake = method;
    part.certain = certain;
  }
  const std::vector<CommonMistake> found = common_mistakes(set, sheets);
  REQUIRE(found.size() == 2);
  CHECK(found[0].method == &blanks);
  CHECK(found[0].certain.size() == 1);
  CHECK(found[0].likely.size() == 2);
}
