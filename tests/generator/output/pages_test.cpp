#include "generator/output/pages.hpp"

#include "generator/output/answer_sheet.hpp"
#include "generator/output/answers_page.hpp"
#include "generator/output/paper_plan.hpp"
#include "problems/render/html.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/questions.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

struct SampleExam {
  SampleExam() {
    set.title = "Midterm </style>";
    set.roster = true;
    set.minutes = 45;
    set.instructions = "Closed <book>";
    set.scoring = Scoring::deduct;
    set.questions = {{"next", 10, false, "I. Tables"}, {"pm", 5}, {"next", 2.5, false, "More"}};
  }

  Set set;
  Set::Paper paper{"007", "Sample <A>", "Class 1", "B"};
  Questions questions{question("next pattern=abaabcac base=1"), question("pm pattern=ababa"),
                      question("next pattern=aab base=0")};
};

}  // namespace

TEST_CASE("a paper gives its time, sections, rule and student, all as text") {
  const SampleExam exam;
  const Html page = paper_body(exam.set, exam.paper, exam.questions);
  CHECK_HAS(page, "Version B · 3 questions · 17.5 points · 45 minutes");
  CHECK_HAS(page, "<h2>I. Tables (2 questions, 15 points)</h2>");
  CHECK_HAS(page, "Closed &lt;book&gt;");
  CHECK_HAS(page, scoring_rule(Scoring::deduct).en);
  CHECK_HAS(page, "<header><div><span>Midterm &lt;/style&gt;</span><span>Version B · 007 Sample &lt;A&gt;");
  CHECK_HAS(page, R"(value="Class 1")");
  CHECK_LACKS(page, "0 1 1 2 2 3 1 2");

  const std::string sheet = AnswerSheets(exam.set, exam.questions).text(exam.paper, exam.questions);
  CHECK_HAS(sheet, "# Closed <book>\n# Marking: ");
  CHECK_HAS(sheet, "  # More (1 question, 2.5 points)\n  # 3. (2.5 points) ");
}

TEST_CASE("the score box has a column for each section, or else each question") {
  SampleExam exam;
  const auto row = [&](std::size_t box, std::size_t index) {
    const std::vector<Grid> boxes = score_boxes(exam.set);
    std::string text;
    for (const Text& cell : boxes.at(box).rows.at(index)) text += cell.en + "|";
    return text;
  };
  CHECK(row(0, 0) == "Question|I|More|Total|");
  CHECK(row(0, 1) == "Points|15|2.5|17.5|");
  exam.set.questions.assign(19, {"next", 2});
  CHECK(row(1, 0) == "Question|11|12|13|14|15|16|17|18|19|Total|");
}

TEST_CASE("a key starts with its answers, which answers.html has in one row") {
  const SampleExam exam;
  const std::string key = solutions_page(exam.set, exam.paper, exam.questions).str();
  CHECK(key.find("<code>-1 0 1</code>") < key.find("<section>"));
  CHECK(answers_page::row(exam.paper, answers_page::cells(exam.questions, Lang::en)).str() ==
        "<tr><th>007 Sample &lt;A&gt;</th><td><code>0 1 1 2 2 3 1 2</code></td>"
        "<td><code>0 0 1 2 3</code></td><td><code>-1 0 1</code></td></tr>\n");
}

TEST_CASE("the students of one version share a row of answers, unless a key differs") {
  std::vector<answers_page::SharedRow> rows;
  const auto deal = [&](const char* id, const char* version, int answer) {
    answers_page::share_row(rows, {.id = id, .version = version}, html::format("<td>{}</td>", answer));
  };
  deal("01", "A", 7);
  deal("02", "B", 7);
  deal("03", "A", 7);
  deal("04", "B", 8);
  const Html page = answers_page::end(rows, Lang::en);
  CHECK_HAS(page, "<tr><th><b>Version A</b> <small>2 students</small></th><td>7</td></tr>");
  CHECK_HAS(page, "<b>Version A (2 students)</b> <span>01</span> <span>03</span> </p>");
  CHECK_HAS(page, "<tr><th><b>Version B</b> <small>1 student</small></th><td>8</td></tr>");
  CHECK(rows.size() == 3);
}

TEST_CASE("repeated blanks in a teacher's text are shown, with our style sheet or without") {
  const std::string kept = R"(<span style="white-space:pre-wrap">Is 'a  b' &lt; 'a b'?</span>)";
  CHECK(html::inline_text("Is 'a  b' < 'a b'?").str() == kept);
  CHECK_HAS(html::inline_text("Is 'a  b' < 'a b'?", html::Styling::standalone), kept);
  CHECK(html::inline_text("'a b'").str() == "'a b'");
}
