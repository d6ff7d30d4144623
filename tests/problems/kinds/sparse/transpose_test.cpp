#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("transpose: keys") { CHECK(key("transpose matrix=0 3; 5 0") == "(1,2,5) (2,1,3)"); }

TEST_CASE("transpose: mistakes") {
  diagnoses("transpose matrix=0 3; 5 0", {
                                             {"(2,1,3) (1,2,5)", "transposed-unsorted"},
                                             {"(2,1,5) (1,2,3)", "transposed-unswapped"},
                                             {"(0,1,5) (1,0,3)", "other-base"},
                                             {"(2,2,2) (1,2,5) (2,1,3)", "header-added"},
                                         });
}

TEST_CASE("transpose: difficulty") { grows_with_difficulty("transpose", "matrix"); }
