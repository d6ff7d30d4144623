#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("sparse-bytes: keys") {
  CHECK(key("sparse-bytes nonzeros=10 index-size=2 value-size=4") == "80");
  CHECK(key("sparse-bytes nonzeros=10 index-size=2 value-size=2 header=yes") == "66");
}

TEST_CASE("sparse-bytes: mistakes") {
  diagnoses("sparse-bytes nonzeros=10 index-size=2 value-size=4", {
                                                                      {"88", "header-added"},
                                                                      {"60", "one-index-only"},
                                                                      {"40", "values-only"},
                                                                      {"120", "one-size-for-all"},
                                                                  });
  diagnoses("sparse-bytes nonzeros=10 index-size=2 value-size=4 header=yes", {{"80", "header-missing"}});
}

TEST_CASE("sparse-bytes: difficulty") {
  grows_with_difficulty("sparse-bytes",
                        [](const Question& asked) { return asked.params.number("nonzeros"); });
}
