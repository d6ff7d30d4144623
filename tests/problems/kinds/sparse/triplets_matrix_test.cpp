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

TEST_CASE("triplets-matrix: an option keeps most of the values") {
  const Question asked = question("triplets-matrix matrix=1 0 2; 0 0 3");
  const auto possible = [&](const char* typed) {
    return asked.exercise->possible(read_answer(asked.key[0], typed).answer.value());
  };
  CHECK(possible("1 0 2; 0 0 0"));
  CHECK_FALSE(possible("0 0 0; 0 1 0"));
}
