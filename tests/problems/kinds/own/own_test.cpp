#include "problems/kinds/own/own.hpp"

#include "generator/blueprint/paper.hpp"
#include "problems/set/key.hpp"
#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

Question own_question(const std::string& settings) {
  return deal_paper(parse_blueprint("questions:\n- {kind: own, text: Q, " + settings + "}\n"), 1)[0];
}

std::string_view own_verdict(const std::string& settings, const std::string& typed) {
  return verdict_name(mark_question(own_question(settings), {typed}, Scoring::all_or_nothing)[0].verdict);
}

}  // namespace

TEST_CASE("own: an answer is read by its shape") {
  struct Case {
    std::string answer;
    std::string shape;
    std::string right;
    std::string wrong;
  };
  for (const auto& [answer, shape, right, wrong] :
       std::vector<Case>{{"87", "number", "k = 80+7", "88"},
                         {"-1", "number", "－1", "1"},
                         {"3/5", "number", "0.6", "5/3"},
                         {"0 1 1 2", "table", "0112", "0 1 2 1"},
                         {"01123", "table", "0,1,1,2,3", "1123"},
                         {"[-1, 0, 0]", "table", "-1 0 0", "0 1 1"},
                         {"i=5, j=2", "pair", "j=2 i=5", "2 5"},
                         {"(1,3,3) (2,3,-5)", "triplets", "1 3 3; 2 3 -5", "(2,3,-5) (1,3,3)"},
                         {"0 1; 2 0", "matrix", "[[0,1],[2,0]]", "0 2; 1 0"},
                         {"i*(i-1)/2+j", "formula", "j+(i^2-i)/2", "i*(i+1)/2+j"},
                         {"((b,c))", "list", "（（b，c））", "(b,c)"},
                         {"Data", "string", "'Data'", "data"},
                         {"'a b'", "string", "a b", "ab"},
                         {"O(m+n)", "term", "o（m + n）", "O(mn)"},
                         {"模式匹配", "term", "答：模式匹配。", "求子串"},
                         {"×", "judge", "错", "√"}}) {
    INFO(answer);
    const std::string settings = "answer: " + yaml_quoted(answer);
    CHECK(own_question(settings).params.text("read-as") == shape);
    CHECK(own_verdict(settings, right) == "correct");
    CHECK(own_verdict(settings, wrong) == "wrong");
  }
  CHECK(own_verdict("answer: 1123, read-as: table", "1 1 2 3") == "correct");
  CHECK(own_verdict("answer: T, form: judge", "对") == "correct");
}

TEST_CASE("own: options keep their order, and the answer is a letter or an option") {
  CHECK(own_question("options: [x, y, z], answer: b").key[0].spell() == "B");
  CHECK(own_question("options: [b, a], answer: a").key[0].spell() == "B");
  CHECK(own_question("options: [b, a], answer: A").key[0].spell() == "A");
  CHECK(own_question("options: [A. x, B. y], answer: B").lettered_options()[1].text.en == "y");
  CHECK(own_verdict("options: [x, y, z], answer: B", "D") == "unreadable");
  for (const auto& [settings, message] : {std::pair{"options: [x, y], answer: C", "one letter from A to B"},
                                          {"options: [x, y]", "one letter from A to B"},
                                          {"options: [x, x], answer: A", "different options"},
                                          {"options: [x, {y: 1}], answer: A", "one line of text"},
                                          {"answer: x, read-as: number", "cannot be read"},
                                          {"count: 2", "takes no count"}}) {
    CHECK_HAS(error_of([given = settings] { own_question(given); }), message);
  }
}

TEST_CASE("own: an open answer is left for the teacher") {
  CHECK(own_verdict("points: 10", "int f() {\n  return 0;  // #1\n}") == "unmarked");
  CHECK(own_verdict("points: 10", " ") == "blank");
}

TEST_CASE("own: text keeps its lines, code and signs through a blueprint and a key") {
  const Questions paper = deal_paper(parse_blueprint("questions:\n"
                                                     "- kind: own\n"
                                                     "  text: |\n"
                                                     "    Note：“a” <b> {x} \"y\", Z: 1\n"
                                                     "    ```\n"
                                                     "    Case: -x;\n"
                                                     "    \ti++ # one\n"
                                                     "    ```\n"
                                                     "  points: 3\n"),
                                     1);
  Set set;
  set.questions.resize(1);
  const Document stated = parse_key(key_text(set, {"1"}, paper), set, "key").questions[0].statement();
  REQUIRE(stated.blocks.size() == 2);
  CHECK(std::get<Text>(stated.blocks[0]).en == "Note：“a” <b> {x} \"y\", Z: 1");
  CHECK(std::get<Listing>(stated.blocks[1]).lines.at(0).en == "Case: -x;");
  CHECK(std::get<Listing>(stated.blocks[1]).lines.at(1).en == "    i++ # one");
}

TEST_CASE("own: a sheet's check tells nothing of the answer") {
  CHECK(questions_check({own_question("options: [x, y], answer: A")}) ==
        questions_check({own_question("options: [x, y], answer: B")}));
  CHECK(questions_check({own_question("options: [x, y], answer: A")}) !=
        questions_check({own_question("options: [y, x], answer: A")}));
}
