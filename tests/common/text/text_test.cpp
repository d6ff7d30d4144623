#include "common/text/text.hpp"

#include "tests/support/catch.hpp"

using namespace dsdrill;

TEST_CASE("a message takes its arguments by name, each in its language") {
  const Text said = tr("{line} {number}：{cell}", "{cell} in {line} {number}", arg("number", 3),
                       arg("line", Phrase{"行", "row"}), arg("cell", Text("空", "nothing")));
  CHECK(said.zh == "行 3：空");
  CHECK(said.en == "nothing in row 3");
}
