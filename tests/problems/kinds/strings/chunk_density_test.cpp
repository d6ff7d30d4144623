#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("chunk-density: keys") {
  CHECK(key("chunk-density chars=4 pointer=2") == "2/3");
  CHECK(key("chunk-density chars=4 pointer=2 length=10") == "5/9");  // three nodes of 6 bytes
}

TEST_CASE("chunk-density: mistakes") {
  diagnoses("chunk-density chars=4 pointer=2 length=10", {
                                                             {"10/12", "pointers-forgotten"},
                                                             {"12/18", "padding-as-characters"},
                                                             {"10/16", "padding-forgotten"},
                                                             {"10/14", "one-pointer-only"},
                                                             {"8/18", "overhead-for-density"},
                                                         });
}

TEST_CASE("chunk-density: difficulty") {
  grows_with_difficulty("chunk-density", [](const Question& asked) {
    const Params& params = asked.params;
    const Int nodes = params.has("length") ? params.number("length") / params.number("chars") : 1;
    return nodes;
  });
}

TEST_CASE("chunk-density: two places will do unless a mistake rounds to them too") {
  accepts("chunk-density chars=9 pointer=8 length=48", {"0.47"});  // 48/102
  // 999/1064 is 0.939, and a full node's 1000/1064 is 0.940.
  cannot_read("chunk-density chars=1000 pointer=64 length=999", {"0.94"});
}
