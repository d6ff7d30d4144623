#include <nlohmann/json.hpp>

#include <array>

#include "common/sheets/workbook.hpp"
#include "common/text/strings.hpp"
#include "common/yaml/yaml.hpp"
#include "problems/kinds/catalogue.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/program.hpp"

using namespace dsdrill;
using namespace dsdrill::test;
using nlohmann::json;

namespace {

/// Six sample students and a set of three questions worth 2, 3 and 5.
class Class : public Folder {
 public:
  Class() {
    write("hw.yaml",
          "questions:\n"
          "- {kind: next, base: 1, points: 2}\n"
          "- {kind: triplets, points: 3}\n"
          "- {kind: kmp-tables, points: 5}\n");
    write("class.csv",
          "id,name\n"
          "00101,示例甲\n"
          "00102,<script>x</script>\n"
          "00103,=1+1\n"
          "00104,Sample D\n"
          "00105,Sample E\n"
          "00106,Sample F\n");
    must("dsdrill generate hw.yaml --roster class.csv --seed 3 -o set");
  }

  [[nodiscard]] std::string solved(const std::string& id) const { return solved_sheet("set", id); }
  [[nodiscard]] std::string answers_of(const std::string& id) const {
    return solved(id).substr(solved(id).find("\nanswers:"));
  }
  [[nodiscard]] json grade(const std::string& arguments, int status) const {
    const Result result = shell("dsdrill grade set --format json " + arguments);
    INFO(result.err);
    CHECK(result.status == status);
    return result.json();
  }
};

std::string problem_with(const json& grades, std::string_view file) {
  for (const json& problem : grades["problems"]) {
    if (problem["file"].get<std::string>().ends_with(file)) return problem["message"];
  }
  return "not a problem";
}

}  // namespace

TEST_CASE("in every kind and form the key scores full marks and the untouched sheet is blank") {
  const Folder folder;
  std::string blueprint = "lang: zh\nquestions:\n";
  for (const Kind& kind : catalogue()) {
    blueprint += fmt::format("- {{kind: {}, difficulty: hard}}\n", kind.name);
    if (kind.has_choice_form) blueprint += fmt::format("- {{kind: {}, form: choice}}\n", kind.name);
  }
  folder.write("hw.yaml", blueprint);
  folder.must("dsdrill generate hw.yaml --papers 4 --seed 5 --no-html -o set");
  for (const std::string paper : {"1", "2", "3", "4"})
    folder.write("in/" + paper + ".yaml", folder.solved_sheet("set", paper));
  const Result solved = folder.must("dsdrill grade set in --format json");
  CHECK(solved.err.empty());
  const json full = solved.json()["submissions"];
  const json untouched = folder.must("dsdrill grade set set/handout --format json").json()["submissions"];
  REQUIRE((full.size() == 4 && untouched.size() == 4));
  for (const json& submission : full) CHECK(submission["score"] == submission["max"]);
  for (const json& part : untouched[0]["parts"]) CHECK(part["verdict"] == "blank");
}

TEST_CASE("every file of an archive ends as graded or as a problem") {
  const Class school;
  school.zip("inner.zip", {{"a.yaml", school.answers_of("00104")}});
  school.zip("all.zip", {{"\xD7\xF7\xD2\xB5/a.yml", school.solved("00101")},
                         {"00102_x/sheet.txt", school.answers_of("00102")},
                         {"b.yaml", "student: 00103" + school.answers_of("00103")},
                         {"00104.zip", school.read("inner.zip")},
                         {"__MACOSX/._a.yml", "x"},
                         {".DS_Store", "x"},
                         {"photo.jpg", "\xFF\xD8\xFF" + std::string(2 * megabyte, 'x')},
                         {"bomb.yaml", std::string(20 * megabyte, ' ')},
                         {"old.yaml", "set: 00000000\nq1: 1"},
                         {"who.yaml", "q1: 1"},
                         {"guest.yaml", "student: 999\nq1: 1"},
                         {"../../up.yaml", "paper: nobody\nq1: 1"}});
  school.write("broken.zip", "PK\3\4");
  const json grades = school.grade("all.zip broken.zip gone.yaml", 1);
  REQUIRE(grades["submissions"].size() == 4);
  for (const json& submission : grades["submissions"]) CHECK(submission["score"] == 10);
  CHECK(grades["submissions"].back()["file"] == "all.zip/作业/a.yml");
  CHECK(grades["missing"] == json{"00105", "00106"});
  CHECK(grades["problems"].size() == 8);
  for (const auto& [file, cause] : {std::pair{"photo.jpg", "photo"},
                                    {"bomb.yaml", "too large"},
                                    {"old.yaml", "another set"},
                                    {"who.yaml", "which paper"},
                                    {"guest.yaml", "no student '999'"},
                                    {"up.yaml", "no paper 'nobody'"},
                                    {"broken.zip", "damaged"},
                                    {"gone.yaml", "no such file"}}) {
    CHECK_HAS(problem_with(grades, file), cause);
  }
}

TEST_CASE("contradictions are put to the teacher, and a copy counts once") {
  const Class school;
  school.write("in/a1.yaml", school.solved("00101"));
  school.write("in/deep/a2.yaml", school.solved("00101"));
  CHECK(school.grade("in", 0)["submissions"].size() == 1);

  school.write("in/b1.yaml", school.solved("00102"));
  school.write("in/b2.yaml", "paper: 00102\nq1: 0 1\n");
  school.write("in/c.yaml", replace_all(school.solved("00103"), "student: \"00103\"", "student: 00104"));
  const json grades = school.grade("in", 1);
  CHECK(grades["submissions"].size() == 1);
  CHECK_HAS(problem_with(grades, "b1.yaml"), "different sheets (see also in/b2.yaml)");
  CHECK_HAS(problem_with(grades, "b2.yaml"), "different sheets (see also in/b1.yaml)");
  CHECK_HAS(problem_with(grades, "c.yaml"), "student is 00104, but its paper is that of 00103");
}

TEST_CASE("a student whose key is damaged is a problem, and not missing") {
  const Class school;
  school.write("a.yaml", school.solved("00101"));
  school.edit("set/keys/00101.yaml", "kind: next", "kind: nxet");
  const json grades = school.grade("a.yaml", 1);
  CHECK_HAS(problem_with(grades, "a.yaml"), "keys/00101.yaml:6: Unknown kind");
  CHECK(grades["missing"][0] == "00102");
}

TEST_CASE("regrading takes the teacher's edits") {
  const Class school;
  school.write("a.yaml", "paper: 00101\nq1: 9 9 9\n" +
                             school.answers_of("00101").substr(school.answers_of("00101").find("  q2:")));
  const auto totals = [&] {
    const json submission = school.grade("a.yaml", 0)["submissions"][0];
    return std::pair<double, double>(submission["score"], submission["max"]);
  };
  CHECK(totals() == std::pair(8.0, 10.0));
  school.edit("set/set.yaml", "points: 3", "points：4.5");
  school.edit("set/set.yaml", "points: 5\n    void: false", "points: 5\n    void: true");
  CHECK(totals() == std::pair(4.5, 6.5));
  school.edit("set/keys/00101.yaml", "answer: [", "answer: [\"9 9 9\"] # was [");
  CHECK(totals() == std::pair(6.5, 6.5));
  CHECK_HAS(school.must("dsdrill grade set a.yaml").err, "keys/00101.yaml:9: The answer to q1 differs");
  school.edit("set/set.yaml", "void: true", "void: ture");
  CHECK_HAS(school.shell("dsdrill grade set a.yaml").err, "void must be true or false");
}

TEST_CASE("an edit that breaks a set is reported with its file") {
  const Class school;
  school.write("a.yaml", school.solved("00101"));
  for (const auto& [file, from, to, message] :
       {std::array{"set/set.yaml", "id: q2", "id: q3",
                   "set.yaml:15: Questions cannot be removed or reordered"},
        std::array{"set/keys/00101.yaml", "answer: [", "answer: [\"1\", ",
                   "00101.yaml:9: answer must have one quoted entry"},
        std::array{"set/keys/00101.yaml", "answer: [\"", "answer: [\"? ",
                   "00101.yaml:9: 'answer' cannot be read"},
        std::array{"set/keys/00101.yaml", "set: \"", "set: \"0",
                   "00101.yaml: This key does not fit set.yaml"}}) {
    const std::string whole = school.read(file);
    school.edit(file, from, to);
    CHECK_HAS(school.shell("dsdrill grade set a.yaml").err, message);
    school.write(file, whole);
  }
}

TEST_CASE("a report that runs out of room leaves the old one whole", "[posix]") {
  const Class school;
  school.write("in/00101.yaml", school.solved("00101"));
  school.must("dsdrill grade set in -o report");
  const auto before = school.contents("report");
  school.write("in/00102.yaml", school.solved("00102"));
  CHECK(school.shell("ulimit -f 4; dsdrill grade set in -o report").status == 1);
  CHECK((school.contents("report") == before));
}

TEST_CASE("the report") {
  const Class school;
  for (const std::string id : {"00101", "00102"}) school.write("in/" + id + ".yaml", school.solved(id));
  school.write("in/00103.yaml", "q1: <img src=x>\033[2J\n");
  school.write("in/00104.yaml", school.answers_of("00101"));
  const std::string pattern =
      parse_yaml(school.read("set/keys/00105.yaml")).at("questions").items[0].at("params").at("pattern").text;
  school.write("in/00105.yaml",
               "q1: " + school.must("dsdrill solve next base=0 --format json pattern=" + pattern)
                            .json()["parts"][0]["expected"]
                            .get<std::string>());
  const Result table = school.must("dsdrill grade set in -o report");
  CHECK_HAS(table.out, "Missing (1): 00106 Sample F");
  CHECK_LACKS(school.must("dsdrill grade set in/00103.yaml").out, "\033");

  const std::string csv = school.read("report/gradebook.csv");
  CHECK(csv.starts_with("\ufeffstudent,name,q1,q2,q3,total\r\n00101,示例甲,2,3,5,10\r\n"));
  CHECK_HAS(csv, "00103,'=1+1,0,0,0,0\r\n");
  CHECK(csv.ends_with("00106,Sample F,,,,\r\n"));
  CHECK(read_workbook(school.read("report/gradebook.xlsx")).at(0).rows.at(3).cells ==
        std::vector<std::string>{"00103", "=1+1", "0", "0", "0", "0"});

  const std::string page = school.read("report/report.html");
  CHECK_HAS(page, "Counted from 0");
  CHECK_HAS(page, "<td>00104 Sample D</td><td>q");
  CHECK_HAS(page, "40%</td><td>1.00</td>");  // two of five have the triplets: the best and not the worst
  CHECK_HAS(school.read("report/feedback/00105.html"), "class=\"miss\"");
  for (const std::string folder : {"report", "set"}) {
    for (const auto& [name, text] : school.contents(folder)) {
      if (name.ends_with(".html"))
        CHECK((text.find("<script>x") == std::string::npos && text.find("<img") == std::string::npos));
    }
  }

  school.write("report/mine.txt", "keep");
  school.must("dsdrill grade set in/00101.yaml -o report");
  CHECK((school.has("report/mine.txt") && !school.has("report/feedback/00102.html")));
  CHECK_LACKS(school.read("report/report.html"), "another paper");
  CHECK_HAS(school.shell("dsdrill grade set mistyped -o report").err, "the earlier report stays");
  CHECK(school.has("report/feedback/00101.html"));
  CHECK_HAS(school.shell("dsdrill grade set in -o in").err, "never overwritten");
}

TEST_CASE("Gradescope's results") {
  const Class school;
  school.write("a.yaml", replace_all(school.solved("00101"), "q2:", "#"));
  const json results = school.must("dsdrill grade set a.yaml --format gradescope").json();
  CHECK(results["score"] == 7);
  CHECK(results["tests"][0]["status"] == "passed");
  CHECK(results["tests"][1]["status"] == "failed");
  CHECK(results["tests"][1]["max_score"] == 3);
  CHECK(results["tests"][2]["number"] == "3a");
  CHECK(results["tests"][2]["output_format"] == "text");
  for (const json& test : results["tests"]) CHECK(test["visibility"] == "after_published");
  CHECK_HAS(results["output"].get<std::string>(), "q2: blank\nAnswers read: 4 of 5.");

  school.write("b.yaml", school.solved("00102"));
  school.write("c.pdf", "%PDF");
  for (const auto& [arguments, cause] : {std::pair{"set a.yaml b.yaml", "takes one submission"},
                                         {"set c.pdf", "PDF"},
                                         {"set gone", "no such file"},
                                         {"gone a.yaml", "not a set"}}) {
    const json failed = school.shell(fmt::format("dsdrill grade {} --format gradescope", arguments)).json();
    CHECK(failed["score"] == 0);
    CHECK_HAS(failed["output"].get<std::string>(), cause);
  }
}
