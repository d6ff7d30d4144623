#include "common/lists.hpp"
#include "common/text/strings.hpp"
#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

double credit_after_deduction(std::string_view spec, const std::string& typed) {
  return mark_question(question(spec), {typed}, Scoring::deduct)[0].credit;
}

}  // namespace

TEST_CASE("a wrong cell is explained by the step that made it") {
  // The PM table of abaabcaba is 0 0 1 1 2 0 1 2 3.
  diagnoses("pm pattern=abaabcaba", {
                                        {"0 0 1 1 2 3 1 2 3", "extended-unchecked"},
                                        {"0 0 1 1 2 2 1 2 3", "length-kept"},
                                        {"0 0 1 1 2 0 1 2 2", "not-extended"},
                                        {"0 0 1 1 2 0 1 2 0", "border-overlooked"},
                                        {"0 0 1 1 2 0 1 2 1", "shorter-border"},
                                        {"0 0 1 1 2 -1 1 2 3", "no-border-too-low"},
                                        {"0 0 1 1 2 0 1 2 9", "whole-as-border"},
                                        {"1 0 1 1 2 0 1 2 3", "first-entry"},
                                        {"0 0 1 1 2 0 1 5 3", "last-character-only"},
                                    });
  diagnoses("pm pattern=aabaaf", {{"0 1 0 1 2 1", "fall-back-unchecked"}});
  diagnoses("failure pattern=abaabcac", {{"-1 0 0 0 1 0 0 0", "fall-back-extended"}});
}

TEST_CASE("the prefix is set above the suffix") {
  CHECK_HAS(feedback("pm pattern=abaabab", "0 0 1 1 2 3 4"), "\n'abaa' prefix\n'abab' suffix\n");
  CHECK_HAS(feedback("next pattern=abcabdd", "0 1 1 1 2 1 1"), "\n'ab' prefix\n'ab' suffix\n");
}

TEST_CASE("nextval has slips of its own, and those of next") {
  // next is 0 1 1 2 3 4 2 3 4, and nextval 0 1 0 1 0 4 1 0 1.
  diagnoses("nextval pattern=ababaabab", {
                                             {"0 1 0 1 0 4 1 0 4", "nextval-not-corrected"},
                                             {"0 1 0 1 0 4 1 0 2", "nextval-one-step"},
                                             {"0 1 0 1 0 1 1 0 1", "nextval-corrected-needlessly"},
                                             {"0 1 0 1 0 0 1 0 1", "nextval-not-kept"},
                                             {"0 1 0 1 0 4 1 0 0", "nextval-to-front"},
                                         });
  CHECK_HAS(feedback("nextval pattern=ababaabab", "0 1 0 1 0 2 1 0 1"),
            "would follow rightly from next[6] = 2");
  diagnoses("nextval pattern=abaabcac base=0", {{"-1 0 0 0 1 2 0 1", "nextval-compared-neighbour"}});
}

TEST_CASE("a loop that was copied wrongly is known by its table") {
  diagnoses("pm pattern=abaabcac", {{"0 1 0 0 1 0 0 0", "compared-one-too-far"}});
  diagnoses("pm pattern=aaabaaac", {{"0 1 2 1 2 3 3 2", "fell-back-once"}});
}

TEST_CASE("another table with a slip in it is both") {
  // PM is 0 0 1 1 2 0 1 2 3.
  const Mark marked = mark("next pattern=abaabcaba", "0 0 1 1 2 2 1 2 3");
  REQUIRE(marked.mistake != nullptr);
  CHECK(marked.mistake->id == "pm-for-next");
  CHECK(contains(marked.also, "length-kept", &Method::id));
}

TEST_CASE("one slip is offered as a likelihood, and three alike are stated") {
  CHECK_FALSE(mark("pm pattern=abaabab", "0 0 1 1 2 3 4").certain);
  CHECK(mark("pm pattern=abcadaeabfab", "0 0 0 1 1 1 1 1 2 2 1 2").certain);
}

TEST_CASE("what follows from a wrong border or nextval costs nothing more") {
  // From 0 0 0 1 2 3 4 5 6: one border is cut short, and the next two cells build on it.
  CHECK(credit_after_deduction("pm pattern=abcabcabc", "0 0 0 1 2 3 1 2 3") == 0.75);
  CHECK_HAS(feedback("pm pattern=abcabcabc", "0 0 0 1 2 3 1 2 3"), "also spoils PM[8], PM[9]");
  // nextval[4] is left at 2, and nextval[9] is rightly copied from it.
  CHECK(credit_after_deduction("nextval pattern=ababaabab", "0 1 0 2 0 4 1 0 2") == 0.75);
  CHECK(credit_after_deduction("pm pattern=abaabcaba", "0 0 1 1 2 2 1 2 0") == 0.5);
  CHECK(credit_after_deduction("pm pattern=abcabcabc", "0 0 0 0 0 0 0 0 0") == 0);
}

TEST_CASE("any numbers can be examined") {
  Random random(1);
  for (const char* kind : {"pm", "next", "nextval", "failure"}) {
    const Question asked = question(std::string(kind) + " pattern=aabaaab");
    for (int round = 0; round < 200; ++round) {
      const auto cells = mapped(counting(0, 7), [&](Int place) {
        return random.one_in(20) ? random.pick<Int>({-999999999999999999, 999999999999999999})
                                 : random.between(-1, place + 1);
      });
      const Mark marked = mark_question(asked, {join(cells)}, Scoring::deduct)[0];
      CHECK((marked.verdict == Verdict::correct || !marked.feedback.empty()));
    }
  }
}
