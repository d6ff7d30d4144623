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
