// tests/fixtures/format-1 is as version 1.0 wrote it. Never regenerate it: every later version must read it.
#include <nlohmann/json.hpp>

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
