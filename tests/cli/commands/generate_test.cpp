#include <csignal>
#include <nlohmann/json.hpp>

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
    if (name != "print.html" && name != "answers.html")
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

TEST_CASE("a run that fails or is interrupted leaves what was there", "[posix]") {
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

TEST_CASE("the roster's order changes no paper, and a set drawn for another class has another id") {
  const Folder folder;
  std::string up = "id,name\n";
  std::string down;
  for (Int k = 1001; k <= 1140; ++k) {
    up += fmt::format("{0},Sample {0}\n", k);
    down.insert(0, fmt::format("{0},Sample {0}\n", k));
  }
  folder.write("up.csv", up);
  folder.write("down.csv", "id,name\n" + down);
  folder.write("less.csv", "id,name\n" + down.substr(down.find('\n') + 1));
  for (const std::string name : {"up", "down", "less"})
    folder.must(fmt::format(
        "dsdrill generate --kind pm --kind concept --seed 1 --no-html --roster {0}.csv -o {0}", name));
  CHECK((folder.contents("up/keys") == folder.contents("down/keys")));
  folder.write("sheet.yaml", folder.solved_sheet("up", "1002"));
  CHECK(folder.must("dsdrill grade down sheet.yaml --format json").json()["submissions"][0]["score"] == 2);
  const Result other = folder.shell("dsdrill grade less sheet.yaml --format json");
  CHECK(other.status == 1);
  CHECK(other.json()["submissions"].empty());
}

TEST_CASE("versions are dealt in turn down the roster, late students included") {
  const Folder folder;
  folder.write("class.csv", "id,name\nS3,Sample 3\nS1,Sample 1\nS2,Sample 2\n");
  CHECK_HAS(folder.must("dsdrill generate 408 --roster class.csv --versions 2 -o set").out, "in 2 versions");
  folder.write("class.csv", folder.read("class.csv") + "S0,Sample 0\n");
  folder.must("dsdrill generate 408 --roster class.csv -o set");
  const auto questions = [&](const std::string& id) {
    const std::string key = folder.read("set/keys/" + id + ".yaml");
    return key.substr(key.find("questions:"));
  };
  CHECK(questions("S3") == questions("S2"));
  CHECK(questions("S1") == questions("S0"));
  CHECK(questions("S1") != questions("S2"));
  CHECK_HAS(folder.read("set/set.yaml"), R"({id: "S0", name: "Sample 0", version: "B"})");
  CHECK_HAS(folder.shell("dsdrill generate 408 --roster class.csv --versions 3 -o set").err,
            "number of versions differs");
}

TEST_CASE("runs at once on one folder lose no student", "[posix]") {
  const Folder folder;
  std::string runs;
  for (const char* group : {"A", "B", "C", "D"}) {
    std::string roster = "id,name\n";
    for (Int k = 10; k < 40; ++k) roster += fmt::format("{0}{1},Sample {0}{1}\n", group, k);
    folder.write(fmt::format("{}.csv", group), roster);
    runs += fmt::format("dsdrill generate --kind pm --no-html --roster {}.csv -o out/set & ", group);
  }
  folder.must(runs + "wait");
  CHECK(std::ranges::count(folder.read("out/set/set.yaml"), '{') == 1 + 120);  // and the blueprint's line
  CHECK(folder.contents("out/set/keys").size() == 120);
  for (const auto& [name, text] : folder.contents("out")) CHECK_LACKS(name, "dsdrill");
}

TEST_CASE("a key's answer can be replaced, or another accepted as well") {
  const Folder folder;
  folder.write("hw.yaml", "scoring: all-or-nothing\nquestions: [{kind: next, pattern: abab, base: 1}]\n");
  folder.must("dsdrill generate hw.yaml -o set");
  const auto scores = [&] {
    std::string all;
    for (const char* answer : {"0 1 1 2", "-1 0 0 1"}) {
      folder.write("sheet.yaml", fmt::format("q1: {}\n", answer));
      all += folder.must("dsdrill grade set sheet.yaml --format json").json()["submissions"][0]["score"] == 1
                 ? "1"
                 : "0";
    }
    return all;
  };
  CHECK(scores() == "10");
  folder.edit("set/keys/1.yaml", "    answer:", "    acept: -1 0 0 1\n    answer:");
  CHECK_HAS(folder.must("dsdrill grade set sheet.yaml").err, "'acept' is not used");
  folder.edit("set/keys/1.yaml", "acept", "accept");
  CHECK(scores() == "11");
  folder.edit("set/keys/1.yaml", "[\"0 1 1 2\"]", "[\"-1 0 0 1\"]");
  CHECK(scores() == "01");
}

TEST_CASE("a set whose text had a control character can be read again") {
  const Folder folder;
  folder.write("b.yaml", R"(questions: [{kind: own, text: "a\x01b", answer: 1}])");
  folder.must("dsdrill generate b.yaml -o set");
  CHECK_HAS(folder.must("dsdrill grade set set/handout/1.yaml").out, "Total: 0/1");
}
