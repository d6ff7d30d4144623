#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("match-index and match-all: keys") {
  CHECK(key("match-all text=ababababa pattern=aba") == "1 3 5 7");
  CHECK(key("match-index text=abxabxxxab pattern=ab pos=4") == "4");
  CHECK(key("match-index text=abc pattern=x") == "0");
  CHECK(key("match-index text=abc pattern=x base=0") == "-1");
}

TEST_CASE("match-index and match-all: mistakes") {
  diagnoses("match-index text=abxabxxxab pattern=ab pos=4", {
                                                                {"3", "other-base"},
                                                                {"1", "pos-ignored"},
                                                                {"9", "pos-skipped"},
                                                                {"6", "end-for-start"},
                                                            });
  diagnoses("match-index text=abxabxxxab pattern=ab pos=3", {{"2", "counted-from-pos"}});
  diagnoses("match-all text=ababababa pattern=aba", {
                                                        {"1 5", "overlaps-missed"},
                                                        {"1", "first-match-only"},
                                                        {"0 2 4 6", "other-base"},
                                                        {"3 5 7 9", "end-for-start"},
                                                    });
}

TEST_CASE("match-index and match-all: refusals") {
  CHECK_HAS(refusal("match-index text=abxabxxxab pattern=ab pos=11"), "pos must be from 1 to 10");
}

TEST_CASE("match-index and match-all: difficulty") {
  grows_with_difficulty("match-index", "text");
  grows_with_difficulty("match-all", "text");
}
