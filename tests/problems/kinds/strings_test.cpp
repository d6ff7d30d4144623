#include "common/unicode.hpp"
#include "problems/core/kmp.hpp"
#include "problems/render/terminal.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/questions.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("the tables of ABCABD") {
  CHECK(key("kmp-tables pattern=ABCABD") == "0 0 0 1 2 0 / 0 1 1 1 2 3 / 0 1 1 0 1 3");
  CHECK(key("failure pattern=ABCABD") == "-1 -1 -1 0 1 -1");
  CHECK(mistake("next pattern=ABCABD base=0", "-1 0 0 1 2 0") == "not-shifted");
  CHECK(mistake("next pattern=ABCABD", "0 0 0 0 1 2") == "length-without-one");
  CHECK(mistake("next pattern=ABCABD", "1 1 1 2 3 1") == "own-character-included");
  CHECK(mistake("pm pattern=aaaab", "0 1 1 1 0") == "shorter-border");
  CHECK(key("next pattern=a") == "0");
}

TEST_CASE("a drawn pattern has a real border and a fall back") {
  for (int seed = 0; seed < 3 * DSDRILL_SEEDS; ++seed) {
    Request asked = request("next");
    asked.difficulty = static_cast<Difficulty>(seed % 3);
    const std::vector<Int> next = core::next_table(to_u32(drawn(asked, seed).params.text("pattern")), 0);
    CHECK(std::ranges::max(next) >= 2);
    CHECK(std::ranges::adjacent_find(
              next, [](Int before, Int after) { return before > 0 && after <= before; }) != next.end());
  }
}

TEST_CASE("matching") {
  CHECK(key("match-all text=ababababa pattern=aba") == "1 3 5 7");
  CHECK(mistake("match-all text=ababababa pattern=aba", "1 5") == "overlaps-missed");
  CHECK(key("match-index text=abc pattern=x") == "0");
  CHECK(key("match-index text=abc pattern=x base=0") == "-1");
  CHECK(mistake("match-index text=ababcabcacbab pattern=abcac", "11") == "end-for-start");
  CHECK(mistake("kmp-slide pattern=abcac j=5", "2") == "new-j-for-slide");
  CHECK_HAS(refusal("match-step text=abc pattern=abc"), "Only 0 of this run's mismatches");
  CHECK_HAS(refusal("kmp-slide pattern=abc j=0"), "j must be from 1 to 3");
  CHECK_HAS(refusal("next pattern=" + std::string(101, 'a')), "the limit is 100");
}

TEST_CASE("the pattern lines up under Chinese text") {
  CHECK_HAS(terminal::document(question("match-count text=葡a葡萄 pattern=葡萄").solution(), Lang::en),
            "  i   1   2  3  4\n"
            "  S  葡   a 葡 萄\n"
            "  T1 葡 !萄\n"
            "  T2    !葡\n"
            "  T3        葡 萄\n");
}

TEST_CASE("string operations") {
  CHECK(key("string-op expr=StrInsert('abc',4,'x')") == "'abcx'");
  CHECK(mistake("string-op expr=StrLength('BEI JING')", "7") == "blanks-not-counted");
  CHECK(mistake("string-op expr=Index('THIS IS','IS')", "6") == "whole-words-only");
  CHECK(mistake("string-op expr=Concat('abc','def') maxlen=4", "abcdef") == "not-cut");
  CHECK_HAS(refusal("string-op expr=SubString('abc',2,3)"), "SubString('abc', 2, 3) has no value");
  CHECK_HAS(refusal("string-op expr=Conkat('a','b')"), "Did you mean 'Concat'?");
  CHECK_HAS(refusal("string-op expr=Concat('a',2)"), "its form is Concat(s,t)");
}
