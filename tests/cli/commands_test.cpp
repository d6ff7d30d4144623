#include <nlohmann/json.hpp>

#include "common/text/strings.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/program.hpp"
#include "tests/support/setting.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("solve gives the contract's JSON") {
  const Folder folder;
  const auto plain = folder.must("dsdrill solve next pattern=ababa --format json").json();
  CHECK(plain["params"] == nlohmann::json{{"pattern", "ababa"}, {"base", "1"}});
  CHECK(plain["parts"] ==
        nlohmann::json::parse(R"([{"id": "q1", "kind": "next", "expected": "0 1 1 2 3"}])"));
  CHECK_HAS(plain["question"].get<std::string>(), "count from 1");

  const auto part =
      folder.must("dsdrill solve next pattern=ababa --answer '-1 0 0 1 2' --format json").json()["parts"][0];
  CHECK(part["verdict"] == "partial");
  CHECK(part["mistake"] == "other-base");
  CHECK(part["score"] == 0.5);
  CHECK(part["max"] == 1);
  CHECK(folder.must("dsdrill solve next pattern=ababa --answer \"$(printf '\\377')\" --format json")
            .json()["parts"][0]["verdict"] == "unreadable");
}

TEST_CASE("a wrong call exits with 2 and one line that says how to mend it") {
  const Folder folder;
  for (const auto& [call, message] : std::vector<std::pair<std::string, std::string>>{
           {"generat", "Did you mean 'generate'?"},
           {"solve nxt", "Did you mean 'next'?"},
           {"solve next", "Add pattern=..."},
           {"solve next pattern=a bass=1", "Did you mean 'base'?"},
           {"solve kmp-tables pattern=ab --answer 00", "once for each"},
           {"generate 408", "-o"},
           {"generate 408 -o x --seed -1", "--seed cannot be '-1'"},
           {"generate 408 -o x --pap 2", "Unknown option '--pap'"},
           {"generate 408 -o x --papers 2 --roster r", "not both"},
           {"generate 408 -o", "lacks a value"},
           {"generate 408 extra -o x", "Unexpected argument 'extra'"},
           {"generate -o x", "Give a blueprint, a preset or --kind"},
           {"generate 408 -o x --count 2", "--count goes with --kind"},
           {"generate 408 -o x --papers 0", "--papers cannot be '0'"},
           {"generate 408 -o x -o y", "--output is given twice"},
           {"solve 稀疏矩阵", "is a topic. Name one of its kinds: triplets"},
           {"generate --kind own -o x", "written in a blueprint"},
           {"solve", "Name a kind"},
           {"solve next ababa 0", "which parameter '0' is"},
           {"solve next pattern=a pattern=b", "pattern is given twice"},
           {"solve next pattern=", "pattern has no value"},
           {"solve next pattern=a --format jsn", "Did you mean 'json'?"},
           {"export x", "Give the set, --to and -o"},
           {"export x --to canvas -o y", "Use one of: moodle"},
           {"quiz --minutes 5", "--minutes goes with --exam"},
           {"quiz --exam --minutes 0", "--minutes cannot be '0'"},
           {"grade x", "Give the set and"},
           {"quiz kpm", "Did you mean 'kmp'?"},
           {"list --lang fr", "Unknown language"}}) {
    const Result result = folder.shell("dsdrill " + call);
    CHECK(result.status == 2);
    CHECK(result.out.empty());
    CHECK_HAS(result.err, message);
    CHECK(std::ranges::count(result.err, '\n') == 1);
  }
  CHECK_FALSE(folder.has("x"));
}

TEST_CASE("an input that cannot be used exits with 1 and names its cause") {
  const Folder folder;
  folder.must("dsdrill generate 408 -o set && mkdir empty");
  for (const auto& [call, message] : {std::pair{"generate string -o x", "Did you mean 'strings'?"},
                                      {"grade empty x", "empty: This is not a set"},
                                      {"grade set empty", "empty: There are no files in it"},
                                      {"generate 408 -o set/set.yaml/x", "Cannot use"}}) {
    const Result result = folder.shell(std::string("dsdrill ") + call);
    CHECK(result.status == 1);
    CHECK_HAS(result.err, message);
  }
}

TEST_CASE("output that cannot be written is an error", "[posix]") {
  const Result result = Folder().shell("dsdrill list >/dev/full");
  CHECK(result.status == 1);
  CHECK_HAS(result.err, "Cannot write to standard output");
}

TEST_CASE("solve shows what a slip costs") {
  CHECK_HAS(Folder().must("dsdrill solve next abaabcac --answer 01122311").out, "1 wrong cell, −2.5");
}

TEST_CASE("the overview is asked for, or answers a bare call") {
  const Folder folder;
  const Result bare = folder.shell("dsdrill");
  CHECK(bare.status == 2);
  CHECK_HAS(bare.err, "Students start with");
  CHECK(folder.must("dsdrill --help").out == bare.err);
  CHECK(folder.must("dsdrill help grade").out == folder.must("dsdrill grade --help").out);
}

TEST_CASE("the language is the flag's, the file's, the locale's, or English") {
  const Folder folder;
  folder.write("hw.yaml", "lang: zh\nquestions: [nxet]\n");
  CHECK_HAS(folder.shell("dsdrill generate hw.yaml -o x").err, "未知的题型");
  CHECK_HAS(folder.shell("dsdrill generate hw.yaml -o x --lang en").err, "Unknown kind");
  CHECK_HAS(folder.must("LC_ALL= LC_MESSAGES= LANG=zh_CN.UTF-8 dsdrill list").out, "预设试卷");
  CHECK_HAS(folder.must("dsdrill --lang zh list").out, "预设试卷");
  CHECK_HAS(folder.must("dsdrill list").out, "presets");
}

TEST_CASE("every command has help with examples, and the man page has its options") {
  const Folder folder;
  const std::string manual = replace_all(read_file(source_path("packaging/dsdrill.1"), megabyte), "\\-", "-");
  for (const std::string command : {"list", "solve", "generate", "grade", "quiz", "progress", "export"}) {
    const std::string help = folder.must("dsdrill " + command + " --help").out;
    CHECK_HAS(help, "Examples:\n  dsdrill " + command);
    for (const std::string_view word : split(help, ' ')) {
      if (word.starts_with("--")) CHECK_HAS(manual, split(word, '\n')[0]);
    }
  }
  CHECK(folder.must("dsdrill --version").out.starts_with("dsdrill 1."));
}
