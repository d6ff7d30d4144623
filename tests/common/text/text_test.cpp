#include "common/text/text.hpp"

#include "tests/support/catch.hpp"

using namespace dsdrill;

TEST_CASE("a message takes its arguments by name, each in its language") {
  const Text said = tr("{line} {number}：{cell}", "{cell} in {line} {number}", arg("number", 3),
                       arg("line", Phrase{"行", "row"}), arg("cell", Text("空", "nothing")));
  CHECK(said.zh == "行 3：空");
  CHECK(said.en == "nothing in row 3");
}

TEST_CASE("one language alone is written only while it is asked for") {
  {
    const OnlyIn only(Lang::zh);
    CHECK(tr("{} 分", "{} points", 2).zh == "2 分");
    CHECK(tr("{} 分", "{} points", 2).en.empty());
  }
  CHECK(tr("{} 分", "{} points", 2).en == "2 points");
}
