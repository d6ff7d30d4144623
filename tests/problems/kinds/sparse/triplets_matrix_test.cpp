#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("triplets-matrix: keys") {
  CHECK(key("triplets-matrix matrix=0 0 3; 0 0 0; 5 0 0") == "0 0 3; 0 0 0; 5 0 0");
}

TEST_CASE("triplets-matrix: mistakes") {
  diagnoses("triplets-matrix matrix=0 0 3; 0 0 0; 5 0 0",
            {{"0 0 5; 0 0 0; 3 0 0", "row-and-column-swapped"}, {"0 0 3; 5 0 0", "zero-lines-dropped"}});
  diagnoses("triplets-matrix matrix=3 0; 0 0", {{"0 0; 0 3", "other-base"}});
}

TEST_CASE("triplets-matrix: difficulty") { grows_with_difficulty("triplets-matrix", "matrix"); }
