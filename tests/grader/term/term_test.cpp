#include "common/sheets/workbook.hpp"
#include "common/sheets/xlsx.hpp"
#include "common/sheets/xlsx_writer.hpp"
#include "problems/kinds/catalogue.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/program.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

/// "first" is a report of the first release, out of 8: 001 has 8, 002 has 2 for next and 0 of 6 for
/// triplets, and 003 handed in nothing. "second" is out of 5, and 003's open answer is unmarked.
class Semester : public Folder {
 public:
  Semester() {
    for (const std::string file : {"gradebook.csv", "report.html"})
      write("first/" + file,
            read_file(fs::path(DSDRILL_SOURCE) / "tests/grader/term/first_release" / file, megabyte));
    write("b.yaml",
          "title: =Exam\nquestions:\n- {kind: next, pattern: abaabcac, base: 1, points: 4}\n"
          "- {kind: own, text: Write Index., points: 1}\n");
    write("class.csv", "id,name,class\n002,示例乙,1班\n001,示例甲,1班\n003,示例丙,2班\n004,示例丁,2班\n");
    must("dsdrill generate b.yaml --roster class.csv --seed 1 -o set");
    for (const std::string id : {"002", "004"}) write("in/" + id + ".yaml", "q1: 0 1 1 2 2 3 1 2\n");
    write("in/003.yaml", "q1: 0 1 1 2 2 3 1 2\nq2: |\n  return 0;\n");
    must("dsdrill grade set in -o second");
  }

  [[nodiscard]] std::string row(std::size_t at) const {
    return join(read_workbook(read("term.xlsx")).at(0).rows.at(at).cells, "|");
  }
};

}  // namespace

TEST_CASE("a term joins reports of any release by id, each scaled to 100") {
  const Semester term;
  CHECK_HAS(term.must("dsdrill term first second/report.html -o term.xlsx").err, "1 人有待批改");
  CHECK(term.row(0) == "学号|姓名|班级|第一次作业|=Exam|总评（未交计 0）|已交的平均|薄弱专题");
  CHECK(term.row(2) == "001|示例甲|1班|100||50|100");
  CHECK(term.row(3) ==
        fmt::format("002|示例乙|1班|25|80|52.5|52.5|{} 0%", find_kind("triplets").topic->title.zh));
  CHECK(term.row(4) == "003|示例丙|2班||待批改");
  CHECK(term.row(5) == "004|示例丁|2班||80|40|80");
}

TEST_CASE("a term's weights survive the next run, and other files are never replaced") {
  const Semester term;
  term.must("dsdrill term first -o term.xlsx");
  write_xlsx(term.path() / "term.xlsx",
             {{.name = "t", .rows = {{{"学号"}, {"第一次作业"}}, {{"权重"}, {3.0}}}}},
             xlsx_comment(term.read("term.xlsx")));
  term.must("dsdrill term first second -o term.xlsx");
  CHECK(term.row(3).starts_with("002|示例乙|1班|25|80|38.75|"));  // (3 × 25 + 80) / 4
  CHECK(term.has("term-edited.xlsx"));

  term.write("mine.xlsx", "mine");
  CHECK_HAS(term.shell("dsdrill term second -o mine.xlsx").err, "never overwritten");
  CHECK(term.read("mine.xlsx") == "mine");
  CHECK_HAS(term.shell("dsdrill term set -o other.xlsx").err, "This is not a report");
  CHECK_HAS(term.shell("dsdrill term second second/ -o other.xlsx").err, "given twice");
  term.edit("first/gradebook.csv", ",8\r", ",80\r");
  CHECK_HAS(term.shell("dsdrill term first -o other.xlsx").err, "is not a number from 0 to 8");
}

TEST_CASE("a kind is known by the title that it had in the first release") {
  const Semester term;
  term.edit("first/report.html", find_kind("triplets").title.zh, "概念选择题");
  term.must("dsdrill term first -o term.xlsx");
  CHECK(term.row(3).ends_with(fmt::format("|{} 0%", find_kind("concept").topic->title.zh)));
}

TEST_CASE("classes that were graded apart share a column") {
  const Semester term;
  term.write("other/report.html", term.read("first/report.html"));
  term.write("other/gradebook.csv", "student,name,q1,q2,total\n101,示例戊,2,2,4\n");
  term.must("dsdrill term first other -o term.xlsx");
  CHECK(term.row(5).starts_with("101|示例戊||50|50|50"));
}
