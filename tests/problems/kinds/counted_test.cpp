#include "problems/kinds/counting/counted.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/setting.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

/// The ids of the slips that a kind finds in an answer.
std::string slips_found(std::string_view spec, const char* typed) {
  const Question asked = question(spec);
  std::vector<std::string> ids;
  for (const Finding& finding : asked.exercise->examine(0, read_answer(asked.key[0], typed).answer.value()))
    ids.emplace_back(finding.method->id);
  std::ranges::sort(ids);
  return join(ids, " ");
}

}  // namespace

TEST_CASE("an amount is written as the books write it") {
  using kinds::Amount;
  const Amount i = Amount::named("i");
  const Amount n = Amount::named("n");
  CHECK(Amount::half_product(i - 1, i).text() == "i*(i-1)/2");
  CHECK(((i - 1) * n + 1).text() == "(i-1)*n+1");
  CHECK(((i - 1) * 3 - i - n).text() == "2*i-n-3");
  CHECK((i - i).text() == "0");
  CHECK(Amount::half_product(6, 7) == Amount(21));
}

TEST_CASE("without slips, the terms add up to the number that the core library gives") {
  for (const char* kind :
       {"array-address", "array-infer", "array-size", "packed-index", "packed-address", "packed-size"}) {
    Request asked = request(kind);
    for (int seed = 0; seed < 3 * seeds(); ++seed) {
      asked.difficulty = static_cast<Difficulty>(seed % 3);
      const Question one = drawn(asked, seed);
      const auto& exercise = dynamic_cast<const kinds::CountedExercise&>(*one.exercise);
      CHECK(exercise.written_terms().value().total().text() == one.key[0].spell());
    }
  }
}

TEST_CASE("a wrong formula is explained by its terms") {
  const std::string_view upper = "packed-formula shape=upper";
  CHECK_HAS(feedback(upper, "(i-1)n-(i-2)(i-1)/2+j-1"),
            "The count of the earlier rows, (i-1)*(2*n-i+2)/2, is right.");
  CHECK_HAS(feedback(upper, "(i-1)n-(i-2)(i-1)/2+j-1"), "in its own row should be j-i, not j-1.");
  CHECK(slips_found(upper, "(i-1)(2n-i+2)/2+i-j") == "place-reversed");
  CHECK(slips_found(upper, "(i-1)(2n-i+2)+j-i+1") == "other-array-base series-not-halved");
  CHECK(slips_found(upper, "(i-1)(2n-i+1)/2+j-i") == "lines-miscounted");
  CHECK(slips_found(upper, "(i-1)(2n-i+2)/2+2(j-i)") == "place-miscounted");
  CHECK(slips_found(upper, "(i-1)(2n-i+2)/2+j-i+7") == "constant-term");
  CHECK(slips_found(upper, "i*j+n").empty());
  CHECK(slips_found("array-formula base=0", "(i-1)m+j-1") == "other-base rows-for-columns");
  CHECK(slips_found("packed-formula shape=symmetric region=all", "i>=j ? i(i-1)/2+j-1 : j(j+1)/2+i-1") ==
        "one-line-too-many");
  CHECK(slips_found("address-formula bounds=0..4,0..6 start=LOC size=4", "LOC+7i+4j") == "size-on-one-term");
}

TEST_CASE("the same terms explain a number, unless chance would do as well") {
  const std::string_view large = "array-address bounds=1..100,1..100 start=10 size=2 index=5,7";
  CHECK(slips_found(large, "1014") == "lower-bounds-ignored start-forgotten");
  CHECK_HAS(feedback(large, "1014"), "Your answer splits into (500 + 7) × 2.");
  CHECK_HAS(feedback("packed-index shape=upper n=12 i=6 j=6", "55"), "in its own row should be 0, not 5.");
  // Two slips reach most of the 21 slots of so small a matrix.
  for (Int k = 0; k < 21; ++k)
    CHECK_FALSE(
        has_part(slips_found("packed-index shape=lower n=6 i=5 j=3", std::to_string(k).c_str()), " "));
  CHECK_HAS(feedback("packed-index shape=lower n=12 i=9 j=3", "2"), "B[2] holds a(2,2).");
}

TEST_CASE("slips that students make in addresses and slots are named") {
  // (3 - 2) × 17 + (6 - 3) elements, where the first should be 3 + 2.
  CHECK(slips_found("array-address bounds=-2..20,3..19 start=BA size=2 index=3,6", "BA+40") ==
        "lower-bound-sign-lost");
  // 6 × 10 + 4, by rows and in elements.
  CHECK(slips_found("array-address bounds=0..8,0..9 order=column start=200 size=6 index=6,4", "264") ==
        "other-order size-forgotten");
  CHECK_FALSE(mark("array-address bounds=0..8,0..9 order=column start=200 size=6 index=6,4", "264").certain);
  // (6 - 1) × 12 + 6
  diagnoses("packed-index shape=symmetric stored=upper n=12 i=6 j=6", {{"66", "not-packed"}});
}

TEST_CASE("a formula in the other order is held against that order's terms") {
  const std::string said = feedback("array-formula array-base=1", "j*m+i-1");
  CHECK_HAS(said, "Even in that order");
  CHECK_HAS(said, "should be (j-1)*m, not j*m.");
}

TEST_CASE("the cause of a very short formula is no more than likely") {
  const Mark marked = mark("packed-size-formula shape=tridiagonal", "3n-1");
  CHECK(marked.mistake != nullptr);
  CHECK_FALSE(marked.certain);
  CHECK(mark("packed-size-formula shape=lower", "n(n+1)/2").certain);
}

TEST_CASE("the largest numbers get feedback like any other") {
  for (const char* typed : {"999999999999999999*9", "-999999999999999999*9", "1/3"}) {
    for (const char* spec :
         {"packed-index shape=lower n=1000000 i=999999 j=3", "packed-size shape=lower n=9",
          "array-address bounds=99998..100000,1..100000,99000..100000 start=5 size=1024 index=99999,2,99001",
          "array-size bounds=99999..100000,99999..100000,99999..100000,99999..100000 size=1024",
          "array-address bounds=1..4,1..5 start=S size=2 index=2,2"}) {
      INFO(spec << ": " << typed);
      CHECK(verdict(spec, typed) == "wrong");
    }
  }
}
