#include "web/engine.hpp"

#include <nlohmann/json.hpp>

#include "tests/support/catch.hpp"
#include "tests/support/questions.hpp"

using namespace dsdrill;

namespace {

using Reply = nlohmann::json;

struct Visit {
  web::Engine engine;
  Int now = 1800000000;

  Reply ask(const std::string& action, Reply fields = Reply::object()) {
    fields.update({{"do", action}, {"now", ++now}});
    return Reply::parse(engine.ask(fields.dump()));
  }

  /// From "next pattern=ababa base=0".
  Reply put(std::string_view spec) {
    const Question question = test::question(spec);
    Reply params = Reply::array();
    question.params.for_each([&](const Parameter& parameter, const std::string& value) {
      params.push_back(fmt::format("{}={}", parameter.name, value));
    });
    return ask(
        "start",
        {{"plan", {{"mode", "question"}, {"recipe", {{"kind", question.kind->name}, {"params", params}}}}}});
  }

  Reply mark(std::string_view spec, const Reply& entry) {
    put(spec);
    return ask("answer", {{"draft", Reply::array({entry})}}).at("card").at("outcome").at("marks")[0];
  }

  Reply frame(const Reply& step) { return ask("frame", {{"item", 0}, {"part", 0}, {"step", step}}); }
  std::string caption(const Reply& step) { return frame(step).at("caption"); }

  std::string understood(const std::string& formula) {
    const std::string html = ask("write", {{"draft", Reply::array({formula})}})["readings"][0]["understood"];
    std::string text;
    bool in_tag = false;
    for (const char c :
         replace_all(replace_all(html, R"(<span class="frac">)", "["), "</span></span>", "]")) {
      if (c == '<' || c == '>') in_tag = c == '<';
      if (!in_tag && c != '>') text += c;
    }
    return text;
  }
};

Reply rows_of(const std::vector<std::vector<std::string>>& rows) { return rows; }

}  // namespace

TEST_CASE("the page's grids are read as what a student would type") {
  Visit visit;
  const Reply table =
      visit.mark("next pattern=abaabcac base=1", rows_of({{"0", "1", "", "2", "2", "3", "1", "2"}}));
  CHECK(table["wrong"] == Reply::array({2}));
  CHECK(visit.mark("triplets-matrix matrix=0 5; 7 0", rows_of({{"", "5"}, {"7", ""}}))["verdict"] ==
        "correct");
  CHECK(visit.mark("transpose matrix=0 5; 7 0 base=1",
                   rows_of({{"1", "2", "7"}, {"", "", ""}, {"2", "1", "5"}}))["verdict"] == "correct");
  CHECK(visit.mark("packed-inverse shape=lower n=4 k=4", rows_of({{"3", "1"}}))["wrong"] ==
        Reply::array({1}));
  visit.put("triplets-matrix matrix=0 5; 7 0");
  CHECK(visit.ask("answer",
                  {{"draft", Reply::array({rows_of({{"", ""}, {"", ""}})})}})["readings"][0]["blank"] ==
        true);
}

TEST_CASE("a formula comes back with the grouping that it was given") {
  Visit visit;
  visit.put("packed-formula shape=lower");
  CHECK(visit.understood("i*i-1/2+j") == "i × i − [1/2] + j");
  CHECK(visit.understood("((i))(i-1)/2-(j-1)") == "[i × (i − 1)/2] − (j − 1)");
  CHECK_HAS(visit.understood("i>=j ? i : j"), "i ≥ j");
  CHECK(visit.understood("i+").empty());
  std::string chains = "i";
  for (int depth = 0; depth < 12; ++depth) chains = fmt::format("(1<{}<9 ? 1 : 2)", chains);
  CHECK(visit.understood(chains).empty());
}

TEST_CASE("a table's film ends on the textbook's table, and opens at the wrong cell") {
  for (const auto& [kind, cells] :
       {std::pair{"pm", "0 0 1 1 2 0 1 0"}, {"next", "0 1 1 2 2 3 1 2"}, {"nextval", "0 1 0 2 1 3 0 2"}}) {
    Visit visit;
    std::string typed = cells;
    typed[10] = '5';
    const Reply film = visit.mark(std::string(kind) + " pattern=abaabcac", typed)["film"];
    CHECK(visit.frame(film["astray"])["strips"].back()["pointer"] == 5);
    CHECK(join(visit.frame(film["steps"])["strips"].back()["cells"].get<std::vector<std::string>>(), " ") ==
          cells);
  }
}

TEST_CASE("a match's film has the textbook's 12 comparisons, and then its result") {
  Visit visit;
  const Reply film = visit.mark("match-count text=ababcabcacbab pattern=abcac algorithm=next", "7")["film"];
  CHECK(film["steps"] == 13);
  CHECK(film["astray"] == 7);
  CHECK_HAS(visit.caption(12), "position");
}

TEST_CASE("the films of a large packed matrix and of a transpose open on the answer given") {
  Visit visit;
  const Reply packed = visit.mark("packed-index shape=tridiagonal n=100 i=30 j=30", "88")["film"];
  CHECK(packed["steps"] == 298);
  CHECK_HAS(visit.caption(packed["astray"]), "a(30,31) goes into B[88]");
  const Reply moved = visit.mark("transpose matrix=0 5; 7 0 base=1", "(1,2,8) (2,1,5)")["film"];
  CHECK_HAS(visit.caption(moved["astray"]), "(2,1,7) goes to place 1 as (1,2,7)");
}

TEST_CASE("what one visit stores, the next loads once, however often it is given") {
  Visit first;
  first.put("pm pattern=aa");
  const Reply stored = first.ask("give-up")["store"].front();
  CHECK(Reply::parse(stored.get<std::string>())["format"] == 1);
  Visit second;
  CHECK(second.ask("load", {{"records", {stored, stored, "{", R"({"format":2})"}}}) ==
        Reply{{"added", 1}, {"known", 1}, {"refused", 2}});
  CHECK(second.ask("menu")["missed"] == 1);
  CHECK(second.ask("save-file") == first.ask("save-file"));
}

TEST_CASE("a history file of format 1 opens whole") {
  Visit visit;
  const Reply loaded = visit.ask("load-file", {{"text", R"({"dsdrill":"history","format":1,"attempts":[
{"format":1,"grade":1,"kind":"next","params":["pattern=abab","base=1"],"skill":"next base=1","time":1799990000,"turn":0,
 "typed":["-1 0 0 1"],"mistakes":[{"id":"other-base","zh":"从 0 开始计数","en":"counted from 0"}],"follow_up":"other-base"}]})"}});
  CHECK(loaded["store"].size() == 1);
  CHECK(visit.ask("progress")["habits"][0]["done"] == "counted from 0");
  CHECK_HAS(visit.ask("start", {{"plan", {{"mode", "review"}}}})["card"]["statement"].get<std::string>(),
            "abab");
}

TEST_CASE("an exam's answers cannot be changed after its time, and are recorded once") {
  Visit visit;
  visit.ask("start", {{"plan", {{"mode", "exam"}, {"names", {"pm"}}, {"minutes", "1"}, {"seed", 1}}}});
  const Reply saved = visit.ask("write", {{"item", 0}, {"draft", {"9"}}})["saved"];
  Visit later;
  later.now += 1000;
  const Reply results = later.ask("resume", {{"saved", saved}});
  CHECK((results["screen"] == "results" && results["store"].size() == 1));
  CHECK_FALSE(later.ask("resume", {{"saved", results["saved"]}}).contains("store"));
  visit.now += 1000;
  const Reply late = visit.ask("write", {{"item", 1}, {"draft", {"9"}}});
  CHECK(late["store"] == results["store"]);
}

TEST_CASE("an exam's question that was seen and left blank is missed, and one never reached is not") {
  Visit visit;
  visit.ask("start", {{"plan", {{"mode", "exam"}, {"names", {"pm"}}, {"seed", 1}}}});
  const Reply saved = visit.ask("write", {{"item", 0}, {"draft", {""}}})["saved"];
  visit.ask("resume", {{"saved", saved}});
  visit.ask("hand-in");
  CHECK(visit.ask("menu")["missed"] == 1);
}

TEST_CASE("the form for a book's question speaks in its labels, and asks nothing about drawing") {
  Visit visit;
  const Reply fields = visit.ask("form", {{"kind", "kmp-slide"}})["fields"];
  for (const Reply& field : fields) CHECK(field["name"] != "longest");
  const Reply recipe{{"kind", "triplets"}, {"params", {"matrix=1 0; 0"}}};
  const Reply request{
      {"do", "start"}, {"now", 0}, {"lang", "zh"}, {"plan", {{"mode", "solve"}, {"recipe", recipe}}}};
  const Reply refusal = Reply::parse(visit.engine.ask(request.dump()));
  CHECK(refusal["field"] == "matrix");
  CHECK_HAS(refusal["error"].get<std::string>(), "“矩阵”的第 2 行");
}

TEST_CASE("a rehearsal marks an answer, and leaves no trace") {
  Visit visit;
  const Reply before = visit.ask("start", {{"plan", {{"mode", "practice"}, {"seed", 1}}}});
  const Reply rehearsed = visit.ask("rehearse");
  CHECK(rehearsed["outcome"]["marks"].size() == before["card"]["parts"].size());
  CHECK_FALSE(rehearsed.contains("store"));
  CHECK(visit.ask("view") == before);
}

TEST_CASE("the form takes a string as a book prints it") {
  Visit visit;
  for (const char* typed : {"pattern=‘abab’", "pattern=abab ", "pattern=T = 'abab'"}) {
    const Reply recipe{{"kind", "pm"}, {"params", {typed}}};
    const Reply view =
        visit.ask("start", {{"plan", {{"mode", "solve"}, {"recipe", recipe}, {"typed", true}}}});
    CHECK(view["card"]["recipe"]["params"][0] == "pattern=abab");
  }
}

TEST_CASE("a request that cannot be met is an error, and the engine goes on") {
  Visit visit;
  for (const char* request :
       {"", "[]", R"({"do":"answer","now":0})",
        R"({"do":"start","now":0,"plan":{"mode":"exam","count":"0"}})",
        R"({"do":"resume","now":0,"saved":"{}"})", R"({"do":"load-file","now":0,"text":"7"})"}) {
    CHECK(Reply::parse(visit.engine.ask(request)).contains("error"));
  }
  CHECK(visit.put("pm pattern=aa")["screen"] == "question");
  CHECK(visit.frame(0).contains("error"));  // it would give the answer away
}
