// tests/fixtures/format-* are as earlier versions wrote them. Never regenerate them: every later one must
// read them.
#include <nlohmann/json.hpp>

#include "problems/store/set_folder.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/program.hpp"
#include "tests/support/setting.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("a set, a submission and a history of format 1 still open") {
  const Folder folder;
  fs::copy(source_path("tests/fixtures/format-1"), folder.path(), fs::copy_options::recursive);
  const Result graded = folder.must("dsdrill grade set submission.yaml --format json");
  CHECK(graded.err.empty());
  CHECK(graded.json()["submissions"][0]["score"] == 29);  // of 30: q2 is in the other base
  CHECK(graded.json()["submissions"][0]["parts"][1]["mistake"] == "other-base");
  CHECK(graded.json()["missing"] == nlohmann::json{"S002"});
  CHECK_HAS(folder.must("dsdrill generate blueprint.yaml --roster class.csv --no-html -o set --lang zh").out,
            "新增 1 份");

  CHECK(folder.must("dsdrill progress --history history.db --format json").json()["attempts"] == 6);
  CHECK_HAS(folder.must("dsdrill quiz --review --history history.db --lang en", "A\n").out, "of 1 right");

  folder.edit("set/keys/S001.yaml", "format: 1", "format: 3");
  CHECK_HAS(folder.shell("dsdrill grade set submission.yaml --lang en").err,
            "S001.yaml:1: This file has format 3");
  folder.edit("set/set.yaml", "format: 1", "format: 3");
  CHECK_HAS(folder.shell("dsdrill grade set submission.yaml").err, "set.yaml:1: This file has format 3");
}

TEST_CASE("a late student joins a format 1 set of a preset that has gained kinds") {
  const Folder folder;
  fs::copy(source_path("tests/fixtures/format-1-preset"), folder.path(), fs::copy_options::recursive);
  const auto before = folder.contents("set");
  folder.write("class.csv", "id,name\nS002,Sample 2\nS001,Sample 1\n");
  CHECK_HAS(folder.shell("dsdrill generate arrays --roster class.csv -o set").err, "blueprint differs");
  CHECK_HAS(folder.must("dsdrill generate strings --roster class.csv -o set").out,
            "2 papers (1 new) of 15 questions");
  CHECK(folder.read("set/set.yaml").starts_with(before.at("set.yaml")));
  CHECK(folder.read("set/keys/S001.yaml") == before.at("keys/S001.yaml"));
  const Set set = read_set(folder.path() / "set");
  const Questions first = read_key(folder.path() / "set", set, set.papers[0]).questions;
  const Questions late = read_key(folder.path() / "set", set, set.papers[1]).questions;
  for (std::size_t k = 0; k < first.size(); ++k) {
    if (first[k].params.takes("base") && first[k].params.has("base"))
      CHECK(late[k].params.text("base") == first[k].params.text("base"));
  }
  folder.write("sheet.yaml", folder.solved_sheet("set", "S002"));
  CHECK(folder.must("dsdrill grade set sheet.yaml --format json").json()["submissions"][0]["score"] == 15);
}

TEST_CASE("a format 1 sheet is refused by the same set generated anew") {
  const Folder folder;
  fs::copy(source_path("tests/fixtures/format-1"), folder.path(), fs::copy_options::recursive);
  folder.write("partial.yaml", "scoring: partial\n" + folder.read("blueprint.yaml"));
  folder.must("dsdrill generate partial.yaml --roster class.csv --seed 1 --no-html -o anew");
  const Result graded = folder.shell("dsdrill grade anew submission.yaml --format json");
  CHECK(graded.status == 1);
  CHECK(graded.json()["submissions"].empty());
}

TEST_CASE("a format 1 sheet without its comments is not marked against a classmate's questions") {
  const Folder folder;
  fs::copy(source_path("tests/fixtures/format-1"), folder.path(), fs::copy_options::recursive);
  const auto bare_sheet = [&](const std::string& paper, const std::string& student) {
    const std::string solved = folder.solved_sheet("set", paper);
    std::string sheet = fmt::format("set: 2f45aca7\npaper: {}\n", student);
    for (const std::string_view line : split(solved, '\n')) {
      if (line.starts_with("  q")) sheet.append(line).append("\n");
    }
    return sheet;
  };
  // As if the set had been made again with the two students the other way round.
  folder.write("swapped/a.yaml", bare_sheet("S002", "S001"));
  folder.write("swapped/b.yaml", "set: 2f45aca7\npaper: S002\nq1: 0 0 0\n");
  const Result swapped = folder.shell("dsdrill grade set swapped --format json --lang en");
  CHECK(swapped.json()["unreadable"] == nlohmann::json{"S001", "S002"});
  CHECK_HAS(swapped.err, "but are right on that of S002");
  CHECK_HAS(folder.must("dsdrill grade set swapped/b.yaml --format json --lang en").err,
            "does not show which questions");

  folder.write("removed/a.yaml", "set: 2f45aca7\npaper: S000\nstudent: S000\nq1: 0 0 0\n");
  folder.write("removed/b.yaml", "set: 2f45aca7\npaper: S001\nq8: D\nq17: A\nq30: A\n");
  const Result removed = folder.shell("dsdrill grade set removed --format json --lang en");
  CHECK(removed.json()["submissions"].empty());
  CHECK_HAS(removed.err, "no paper 'S000', though the sheet has its id");

  // A copy of a classmate's work keeps its mark.
  folder.write("copied/a.yaml", bare_sheet("S002", "S001"));
  folder.write("copied/b.yaml", bare_sheet("S002", "S002"));
  CHECK(folder.must("dsdrill grade set copied --format json").json()["submissions"].size() == 2);
}

TEST_CASE("a set and a submission of format 2 still open") {
  const Folder folder;
  fs::copy(source_path("tests/fixtures/format-2"), folder.path(), fs::copy_options::recursive);
  const auto graded = folder.must("dsdrill grade set submission.yaml --format json").json()["submissions"][0];
  CHECK(graded["score"] == 10.5);  // 8 right, one of them by `accept`, and half of 5 for the other base
  CHECK(graded["parts"][9]["verdict"] == "unmarked");

  folder.write("class.csv", folder.read("class.csv") + "S003,示例丙,一班\n");
  folder.must("dsdrill generate blueprint.yaml --roster class.csv --no-html -o set");
  CHECK_HAS(folder.read("set/set.yaml"), R"({id: "S003", name: "示例丙", class: "一班", version: "A"})");
  CHECK(folder.read("set/keys/S003.yaml") == replace_all(folder.read("set/keys/S001.yaml"), "S001", "S003"));
}
