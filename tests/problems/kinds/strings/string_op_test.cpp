#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("string-op: keys") {
  CHECK(key("string-op expr=StrInsert('abc',4,'x')") == "'abcx'");
  CHECK(key("string-op expr=Replace('aaa','aa','a')") == "'aa'");
  CHECK(key("string-op expr=Concat('abc','def') maxlen=4") == "'abcd'");
}

TEST_CASE("string-op: mistakes") {
  diagnoses("string-op expr=SubString('abcdef',2,3)", {{"cde", "other-base"}, {"bc", "length-as-end"}});
  diagnoses("string-op expr=StrInsert('abc',2,'x')", {{"abxc", "inserted-after"}});
  diagnoses("string-op expr=Replace('abab','ab','x')", {{"xab", "first-match-only"}});
  diagnoses("string-op expr=StrLength('BEI JING')", {{"7", "blanks-not-counted"}});
  diagnoses("string-op expr=Index('THIS IS','IS')", {{"6", "whole-words-only"}});
  diagnoses("string-op expr=Concat('abc','def') maxlen=4", {{"abcdef", "not-cut"}});
  diagnoses("string-op expr=StrCompare('ab','ac')", {{"0", "compared-by-length"}, {"1", "sign-reversed"}});
}

TEST_CASE("string-op: refusals") {
  CHECK_HAS(refusal("string-op expr=SubString('abc',2,3)"), "SubString('abc', 2, 3) has no value");
  CHECK_HAS(refusal("string-op expr=Conkat('a','b')"), "Did you mean 'Concat'?");
  CHECK_HAS(refusal("string-op expr=Concat('a',2)"), "its form is Concat(s,t)");
}

TEST_CASE("string-op: difficulty") {
  grows_with_difficulty(
      "string-op", [](const Question& asked) { return std::ranges::count(asked.params.text("expr"), '('); });
}
