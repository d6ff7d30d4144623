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

TEST_CASE("match-index and match-all: a wrong position is looked at") {
  diagnoses("match-index text=xxabdxxxxxxabcxx pattern=abc",
            {{"3", "last-character-unchecked"}, {"0", "occurrence-overlooked"}});
  CHECK_HAS(feedback("match-index text=xxabdxxxxxxabcxx pattern=abc", "5"), "\n'dxx' S[5..7]\n'abc' T\n");
  diagnoses("match-all text=abcxabdxabcxabc pattern=abc",
            {{"1 13", "occurrence-overlooked"}, {"1 5 9 13", "near-match"}});
}

TEST_CASE("match-index and match-all: some searches fail, and none is answered by pos") {
  Int failed_index = 0;
  Int failed_all = 0;
  for (int seed = 0; seed < 120; ++seed) {
    const Question asked = drawn(request("match-index base=1"), seed);
    CHECK(asked.key[0].spell() != asked.params.text("pos"));
    failed_index += asked.key[0].spell() == "0" ? 1 : 0;
    failed_all += drawn(request("match-all"), seed).key[0].spell() == "none" ? 1 : 0;
  }
  CHECK((failed_index > 0 && failed_index <= 18));
  CHECK((failed_all > 0 && failed_all <= 18));
}

TEST_CASE("match-all: words for no match") {
  accepts("match-all text=abababab pattern=cc", {"none", "无", "不存在"});
}
