#include "problems/answers/shapes/code_piece.hpp"
#include "problems/kinds/code/listings.hpp"
#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("code-blank: every listing does what the core library does, and no wrong piece does") {
  for (const auto* group :
       {&kinds::matching_listings(), &kinds::string_listings(), &kinds::matrix_listings()}) {
    for (const kinds::CodeAlgorithm& algorithm : *group) {
      for (const kinds::Blank& blank : algorithm.blanks) {
        for (const int base : {0, 1}) {
          const std::string spec =
              fmt::format("code-blank algorithm={} blank={} base={}", algorithm.name, blank.name, base);
          INFO(spec);
          const Question asked = question(spec);
          const Answer& right = asked.key[0];
          CHECK(right.differ(right).note.en.empty());
          Request as_choice = request(spec);
          as_choice.choice = true;
          CHECK(drawn(as_choice, 1).options.size() == 4);
          for (const Mistake& mistake : asked.exercise->mistakes()) {
            INFO(mistake.answer.spell());
            if (mistake.answer.spell() != right.spell()) CHECK_FALSE(right.same(mistake.answer));
          }
        }
      }
    }
  }
}

TEST_CASE("code-blank: any piece that makes the listing right is right") {
  constexpr std::string_view found = "code-blank algorithm=brute-force blank=found";
  accepts(found, {"i-j+1", "i - T.length;", "return i-t.length;", "i－StrLength（T）", "i-T->length // start",
                  "1+i-j"});
  marks_wrong(found, {"i-T.length+1", "i-j", "T.length==2 ? i-2 : 1"});
  accepts("code-blank algorithm=brute-force blank=back", {"i = i-j+2", "i -= j-2", "i-(j-2)"});
  marks_wrong("code-blank algorithm=brute-force blank=back", {"i-j+2+(j>4)", "i-j+2+(j==20)"});
  accepts("code-blank algorithm=kmp blank=front", {"!j", "j<1", "j≤0"});
  accepts("code-blank algorithm=packed blank=lower", {"i(i-1)/2+j-1", "(i*i-i)/2+j-1"});
  accepts("code-blank algorithm=compare blank=end", {"S.length<T.length ? -1 : S.length>T.length"});
  cannot_read(found,
              {"i-j, i-j+1", "i-m", "i-", "system(1)", "____", "i+1=j", "T.ch", "9999999999", "i-j+1; i"});
  CHECK_HAS(feedback(found, "i-m"), "It has S.ch[], S.length, T.ch[], T.length, i, j.");
  CHECK_HAS(feedback(found, std::string(300, '(')), "the limit is 200");
}

TEST_CASE("code-blank: a wrong piece gets the smallest input that it fails on") {
  CHECK_HAS(feedback("code-blank algorithm=brute-force blank=found", "i"),
            "S = 'a', T = 'a': the result should be 1, and is 2");
  CHECK_HAS(feedback("code-blank algorithm=brute-force blank=back", "i-j+1"),
            "S = 'a', T = 'b': the loop has still not ended");
  CHECK_HAS(feedback("code-blank algorithm=substring blank=copy", "pos+k"),
            "S = 'a', pos = 1, len = 1: S.ch[2] is out of range");
  CHECK_HAS(feedback("code-blank algorithm=next blank=set", "next[i]"),
            "next[2] is read before it has a value");
  CHECK_HAS(feedback("code-blank algorithm=next blank=set", "j/(j-j)"), "divides by zero");
  CHECK_HAS(feedback("code-blank algorithm=next blank=set", "99999*99999"), "overflows");
}

TEST_CASE("code-blank: a mistake is known by what it does, however it is written") {
  diagnoses("code-blank algorithm=next blank=fall",
            {{"-1+j", "j-back-by-one"}, {"j-j", "restart-from-front"}});
  diagnoses("code-blank algorithm=brute-force blank=back base=0",
            {{"2+i-j", "other-base"}, {"i-j", "start-not-advanced"}});
  // The other base's piece is also a plain slip, so neither is stated as fact.
  CHECK_FALSE(mark("code-blank algorithm=brute-force blank=back", "i-j+1").certain);
  diagnoses("code-blank algorithm=nextval blank=same", {{"j", "next-for-nextval"}});
  diagnoses("code-blank algorithm=compare blank=end", {{"T.length>S.length", "truth-for-sign"}});
  diagnoses("code-blank algorithm=fast-transpose blank=start",
            {{"num[col]+cpot[col-1]", "starts-after-placing"}});
}

TEST_CASE("code-blank: refusals") {
  CHECK_HAS(refusal("code-blank algorithm=kmp blank=back"), "fall, front, found");
}
