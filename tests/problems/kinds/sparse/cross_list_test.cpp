#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("cross-list: keys") {
  CHECK(key("cross-list matrix=1 0 2; 3 0 0 along=row at=1") == "(1,1,1) (1,3,2)");
  CHECK(key("cross-list matrix=1 0 2; 3 0 0 along=column at=2") == "none");
}

TEST_CASE("cross-list: mistakes") {
  diagnoses("cross-list matrix=1 0 2; 3 0 0 along=row at=1",
            {
                {"(1,3,2) (1,1,1)", "chain-backwards"},
                {"(1,1,1) (2,1,3)", "other-pointer"},
                {"(1,1,1) (3,1,2)", "row-and-column-swapped"},
                {"(0,0,1) (0,2,2)", "other-base"},
            });
}

TEST_CASE("cross-list: refusals") {
  CHECK_HAS(refusal("cross-list matrix=1 0 2; 3 0 0 along=row at=3"), "at must be from 1 to 2");
}

TEST_CASE("cross-list: difficulty") { grows_with_difficulty("cross-list", "matrix"); }
