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

TEST_CASE("match-step: a mismatch may be given by its position") {
  // The third pass starts at S[3] and fails at S[7].
  const std::string spec = "match-step text=ababcabcacbab pattern=abcac algorithm=bf mismatch=3 by=position";
  CHECK(key(spec) == "i=4, j=1");
  CHECK_HAS(std::get<Text>(question(spec).statement().blocks[0]).en, "S[7] mismatches for the first time");
  diagnoses(spec, {{"3,1", "same-start-again"}, {"8,1", "i-not-moved-back"}, {"7,2", "kmp-for-brute-force"}});
  CHECK(drawn(request("match-step algorithm=bf"), 1).params.is("by", "position"));
}

TEST_CASE("match-step: a pair on the right alignment is not told of another") {
  // The key is i=5, j=2, which also starts T under S[3].
  CHECK_HAS(feedback("match-step text=abaabaabacacaabaabcc pattern=abaabc base=0", "6 3"), "align T rightly");
}
