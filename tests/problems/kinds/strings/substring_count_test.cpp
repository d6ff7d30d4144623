#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("substring-count: keys") {
  CHECK(key("substring-count text=software") == "37");                  // 8 × 9 / 2 + 1
  CHECK(key("substring-count text=aab distinct=yes empty=no") == "5");  // a, b, aa, ab, aab
}

TEST_CASE("substring-count: mistakes") {
  diagnoses("substring-count text=software", {
                                                 {"36", "empty-forgotten"},
                                                 {"9", "characters-only"},
                                                 {"29", "one-short-each-length"},
                                             });
  diagnoses("substring-count text=software empty=no", {{"37", "empty-counted"}});
  diagnoses("substring-count text=aab distinct=yes", {{"7", "repeats-counted"}});
  diagnoses("substring-count text=aab", {{"6", "repeats-merged"}});
  diagnoses("substring-count text=a b", {{"4", "blanks-not-counted"}});
}

TEST_CASE("substring-count: difficulty") { grows_with_difficulty("substring-count", "text"); }

TEST_CASE("substring-count: two mistakes at once") {
  const Mark marked = mark("substring-count text=software", "28");  // 8 × 7 / 2, and no empty string
  REQUIRE(marked.also.size() == 1);
  CHECK(marked.mistake->id == "one-short-each-length");
  CHECK(marked.also[0]->id == "empty-forgotten");
}
