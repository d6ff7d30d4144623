#include <csignal>
#include <nlohmann/json.hpp>
#include <pugixml.hpp>

#include "problems/kinds/catalogue.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/program.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("the same seed gives the same bytes on any number of threads") {
  const Folder folder;
  const std::string call =
      "dsdrill generate --kind pm --kind packed-formula --kind concept --count 2 --papers 140 --seed "
      "987654321 --no-html -o ";
  folder.must("DSDRILL_THREADS=1 " + call + "one");
  folder.must("DSDRILL_THREADS=5 " + call + "five");
  CHECK((folder.contents("one") == folder.contents("five")));
  CHECK_FALSE(folder.has("one/print.html"));
}

TEST_CASE("handouts hold no answer or seed, and pages load nothing") {
  const Folder folder;
  folder.must("dsdrill generate --kind nextval --kind triplets --papers 2 --seed 987654321 -o set");
  const auto answers =
      folder.shell("dsdrill grade set set/handout/1.yaml --format json").json()["submissions"][0]["parts"];
  for (const auto& [name, text] : folder.contents("set")) {
    for (const char* outside : {"http:", "https:", "src=", "url("}) CHECK_LACKS(text, outside);
    if (!name.starts_with("handout") && name != "print.html") continue;
    CHECK_LACKS(text, "987654321");
    for (const auto& part : answers) CHECK_LACKS(text, part["expected"].get<std::string>());
  }
  CHECK_HAS(folder.read("set/print.html"), "data-paper=\"2\"");
}

TEST_CASE("a longer roster adds papers and changes nothing else") {
  const Folder folder;
  folder.write("class.csv", "id,name\n001,Sample A\n003,Sample C\n");
  const std::string call = "dsdrill generate 408 --roster class.csv -o set";
  folder.must(call);
  folder.edit("set/set.yaml", "points: 2", "points: 7  # harder");
  folder.edit("set/keys/001.yaml", "format: 2", "# checked\nformat: 2");
  const auto before = folder.contents("set");
  folder.edit("class.csv", "003", "002,\"Sample \"\"B\"\"\"\n003");
  CHECK_HAS(folder.must(call).out, "3 papers (1 new)");

  auto after = folder.contents("set");
  for (const auto& [name, text] : before) {
    if (name != "print.html")
      CHECK((name == "set.yaml" ? after[name].starts_with(text) : after[name] == text));
  }
  CHECK(after.size() == before.size() + 4);
  CHECK_HAS(after["print.html"], "data-paper=\"002\"");
  folder.write("sheet.yaml", folder.solved_sheet("set", "002"));
  const auto graded = folder.must("dsdrill grade set sheet.yaml --format json").json()["submissions"][0];
  CHECK(graded["score"] == 17);
  CHECK(graded["name"] == "Sample \"B\"");
}

TEST_CASE("papers added without their pages get them in the next run with HTML") {
  const Folder folder;
  folder.must("dsdrill generate 408 -o set");
  CHECK_HAS(folder.must("dsdrill generate 408 --papers 2 --no-html -o set").err,
            "print.html lacks the new papers");
  folder.must("dsdrill generate 408 --papers 2 -o set");
  CHECK_HAS(folder.read("set/print.html"), "data-paper=\"2\"");
  CHECK((folder.has("set/handout/2.html") && folder.has("set/keys/2.html")));
}

TEST_CASE("a folder that holds something else is never overwritten") {
  const Folder folder;
  folder.write("notes/mine.txt", "keep");
  folder.must("dsdrill generate 408 --seed 1 -o set");
  const auto before = folder.contents("set");
  for (const char* call :
       {"408 -o notes", "408 -o notes/mine.txt", "408 --seed 2 -o set", "strings --seed 1 -o set"}) {
    const Result result = folder.shell(std::string("dsdrill generate ") + call);
    CHECK(result.status == 1);
    CHECK_HAS(result.err, "never overwritten");
  }
  CHECK((folder.contents("set") == before));
  CHECK(folder.contents("notes") == std::map<std::string, std::string>{{"mine.txt", "keep"}});
}

TEST_CASE("a run that fails or is interrupted leaves what was there") {
  const Folder folder;
  folder.must("dsdrill generate 408 --seed 1 -o out/set");
  const auto before = folder.contents("out");
  for (const std::string target : {"set", "new"}) {
    const Result full =
        folder.shell("ulimit -f 4; dsdrill generate 408 --seed 1 --papers 3 -o out/" + target);
    CHECK(full.status == 1);
    CHECK_HAS(full.err, "Cannot write");
  }
  CHECK((folder.contents("out") == before));

  Terminal terminal(folder, "dsdrill generate 408 --seed 1 --papers 100000 -o out/set");
  terminal.until("/100000");
  terminal.signal(SIGINT);
  terminal.until("Interrupted");
  CHECK(terminal.wait() == 130);
  CHECK((folder.contents("out") == before));
}

TEST_CASE("Moodle gets a category for each slot, blanks for cells and choices for formulas") {
  const Folder folder;
  folder.write("hw.yaml",
               "title: a/b <i>&\n"
               "questions:\n"
               "- {kind: next, pattern: 'a{<b', base: 0}\n"
               "- packed-formula\n"
               "- {kind: pm, points: 3}\n"
               "- {kind: string-op, expr: \"Concat('a*','b')\"}\n");
  folder.must("dsdrill generate hw.yaml --papers 3 -o set && dsdrill export set --to moodle -o hw.xml");
  pugi::xml_document xml;
  REQUIRE(xml.load_string(folder.read("hw.xml").c_str()));
  const auto all = [&](const char* path) { return xml.select_nodes(path); };
  const auto text = [&](const char* path) {
    return std::string(xml.select_node(path).node().child_value("text"));
  };
  CHECK(all("/quiz/question[@type='category']").size() == 4);
  CHECK(text("//category") == "$course$/a//b <i>&/q1 next");
  CHECK(all("//question[@type='cloze']").size() == 4);
  CHECK_HAS(text("//questiontext"), "{1:NUMERICAL:=-1:0}");
  CHECK_HAS(text("//questiontext"), "&lt;b");
  CHECK_HAS(text("//generalfeedback"), "Move PM one place");
  CHECK(all("//question[@type='multichoice']/answer").size() == 12);
  CHECK(all("//question[@type='multichoice']/answer[@fraction='100']").size() == 3);
  CHECK(text("//question[@type='shortanswer']/answer") == "a\\*b");

  folder.must("dsdrill generate all --papers 3 -o every && dsdrill export every --to moodle -o hw.xml");
  REQUIRE(xml.load_string(folder.read("hw.xml").c_str()));
  CHECK(all("/quiz/question[@type='category']").size() == catalogue().size());
  CHECK(folder.shell("dsdrill export set --to moodle -o hw.yaml").status == 1);
}
