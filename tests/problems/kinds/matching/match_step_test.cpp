#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("match-step: keys") {
  CHECK(key("match-step text=abaabaabacacaabaabcc pattern=abaabc base=0") == "i=5, j=2");
  CHECK(key("match-step text=bab pattern=ab base=0") == "i=1, j=0");
}

TEST_CASE("match-step: mistakes") {
  diagnoses("match-step text=abaabaabacacaabaabcc pattern=abaabc base=0", {
                                                                              {"6,3", "other-base"},
                                                                              {"5,5", "position-of-mismatch"},
                                                                              {"1,0", "brute-force-for-kmp"},
                                                                              {"5,0", "j-to-front"},
                                                                              {"6,2", "i-advanced"},
                                                                          });
  diagnoses("match-step text=abaabaabacacaabaabcc pattern=abaabc base=0 algorithm=bf",
            {{"5,2", "kmp-for-brute-force"}});
  diagnoses("match-step text=bab pattern=ab base=0", {{"0,-1", "stopped-off-front"}});
}

TEST_CASE("match-step: refusals") {
  CHECK_HAS(refusal("match-step text=abc pattern=abc"), "Only 0 of this run's mismatches");
}

TEST_CASE("match-step: difficulty") { grows_with_difficulty("match-step", "text"); }
