#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("match-count and match-trace: keys") {
  CHECK(key("match-count text=abaabaabcabaabc pattern=abaabc") == "10");
  CHECK(key("match-count text=abaabaabcabaabc pattern=abaabc measure=passes") == "2");
  CHECK(key("match-trace text=abaabaabcabaabc pattern=abaabc algorithm=bf") == "6 1 2 6");
}

TEST_CASE("match-count and match-trace: mistakes") {
  diagnoses("match-count text=abaabaabcabaabc pattern=abaabc", {
                                                                   {"12", "known-prefix-recounted"},
                                                                   {"9", "mismatch-not-counted"},
                                                                   {"2", "passes-for-comparisons"},
                                                                   {"15", "brute-force-for-kmp"},
                                                               });
  diagnoses("match-count text=abaabaabcabaabc pattern=abaabc measure=passes", {{"1", "last-pass-left-out"}});
  diagnoses("match-count text=aaaaa pattern=aab algorithm=bf", {{"9", "stopped-early"}});
  diagnoses("match-count text=bab pattern=ab", {{"4", "step-off-front-counted"}});
  diagnoses("match-trace text=bab pattern=ab", {{"1 3", "step-off-front-counted"}});
}

TEST_CASE("match-count and match-trace: difficulty") {
  grows_with_difficulty("match-count", "text");
  grows_with_difficulty("match-trace", "text");
}

TEST_CASE("match-count: steps are the turns of the loop") {
  const std::string run = "match-count text=abaacaadaafa pattern=aada algorithm=nextval";
  CHECK(key(run + " measure=steps") == "12");
  CHECK(key(run) == "10");
  diagnoses(run + " measure=steps", {{"10", "step-off-front-left-out"}});
}

TEST_CASE("match-count: only a run that fails speaks of the end of the text") {
  const auto speaks = [](const Question& asked) {
    return without_marks(std::get<Text>(asked.statement().blocks[0]).en).find("end of S") !=
           std::string::npos;
  };
  CHECK(speaks(drawn(request("match-count found=no"), 1)));
  CHECK_FALSE(speaks(drawn(request("match-count found=yes"), 1)));
  CHECK_HAS(refusal("match-count text=abc pattern=x found=yes"), "does not fit");
}

TEST_CASE("match-trace: a wrong pass is explained, and a wrong table costs once") {
  const std::string run = "match-trace text=abaababcabaabc pattern=abaabc";
  REQUIRE(key(run) == "6 2 2 1 6");
  diagnoses(run, {{"6 2 1 1 6", "mismatch-not-counted"}, {"6 4 2 1 6", "known-prefix-recounted"}});
  // With next[6] = 1 the second pass starts afresh at S[6].
  CHECK_HAS(feedback(run, "6 3 1 6"), "If next[6] were 1");
}
