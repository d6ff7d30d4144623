#include "tests/support/catch.hpp"
#include "tests/support/questions.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

constexpr std::string_view next_spec = "next pattern=abaabcac";  // 0 1 1 2 2 3 1 2
constexpr std::string_view five_triplets = "triplets matrix=0 0 3 0; 0 0 5 7; 0 0 0 0; 0 2 6 0";

std::string verdicts(std::string_view spec, const std::vector<std::string>& typed,
                     Scoring scoring = Scoring::partial) {
  std::vector<std::string> names;
  for (const Mark& part : mark_question(question(spec), typed, scoring))
    names.emplace_back(verdict_name(part.verdict));
  return join(names, " ");
}

}  // namespace

TEST_CASE("one slip costs little and a guess earns nothing") {
  // Seven cells right, of which chance gives (1 + 4 × 3 + 2 × 3 + 1) / 8.
  CHECK(mark(next_spec, "0 1 1 2 2 3 1 1").credit == Approx((7 - 2.5) / (8 - 2.5)));
  CHECK(mark(next_spec, "0 1 2 2 3 1 2").credit > 0.75);
  for (const char* guess :
       {"00000000", "11111111", "22222222", "1 1 1", "0 1 2 3 0 1 2 3 0 1 2 3 0 1 2 3 0 1 2 3"})
    CHECK(mark(next_spec, guess).credit == 0);
  CHECK(verdicts(next_spec, {"0 1 1 2 2 3 1 1"}, Scoring::all_or_nothing) == "wrong");

  CHECK(mark(five_triplets, "(2,3,5)(2,4,7)(4,2,2)(4,3,6)").credit == Approx(0.8));
  std::string everything;
  for (int k = 0; k < 160; ++k) everything += fmt::format("({},{},{})", k / 40 + 1, k / 10 % 4 + 1, k % 10);
  CHECK(mark(five_triplets, everything).credit == 0);
  CHECK(mark("triplets-matrix matrix=0 0 3; 5 0 0", "0 0 0; 0 0 0").credit == 0);
  CHECK(mark("triplets-matrix matrix=0 0 3; 5 0 0", "0 0 3; 0 0 0").credit == Approx(0.5));
}

TEST_CASE("feedback points to the first wrong cell and says why") {
  CHECK_HAS(feedback(next_spec, "0 1 1 2 2 4 1 2"), "First wrong cell: next[6] is 3, not 4.");
  CHECK_HAS(feedback(next_spec, "0 1 1 2 2 4 1 2"), "'abaab'");
  CHECK(feedback(five_triplets, "(1,3,3)(2,4,7)(4,2,2)(4,3,6)") == "(2,3,5) is missing.");
}

TEST_CASE("a mistake is named surely, doubtfully, or not at all") {
  CHECK_HAS(feedback(next_spec, "-1 0 0 1 1 2 0 1"), "You have counted from 0. This question counts from 1.");
  CHECK_HAS(feedback("packed-index shape=tridiagonal n=100 i=30 j=30", "88"), "You may have");
  CHECK(mark("packed-index shape=tridiagonal n=100 i=30 j=30", "12345").mistake == nullptr);
}

TEST_CASE("a part that follows from a wrong earlier one keeps its marks") {
  constexpr std::string_view tables = "kmp-tables pattern=abaabc";  // 0 0 1 1 2 0
  CHECK(verdicts(tables, {"0 0 1 1 1 0", "0 1 1 2 2 2", "0 1 0 2 1 2"}) == "partial correct correct");
  CHECK_HAS(
      mark_question(question(tables), {"0 0 1 1 1 0", "0 1 1 2 2 2", ""}, Scoring::partial)[1].feedback.en,
      "follows correctly from your own PM");
  CHECK(verdicts(tables, {"0 0 1 1 1 0", "0 1 1 2 2 3", "0 1 0 2 1 3"}) == "partial correct correct");
  CHECK(verdicts(tables, {"0 0 1 1 2 0", "0 1 1 2 2 2", ""}) == "correct partial blank");
  CHECK(verdicts(tables, {"0 0 0 0 0 0", "0 1 1 1 1 1", "0 1 0 0 1 1"}).find("correct") == std::string::npos);
  CHECK(verdicts(tables, {"0 0 1 1 2 0", "0 1 1 2 2 9", "0 1 0 2 1 9"}) == "correct partial partial");

  constexpr std::string_view transpose = "fast-transpose matrix=1 0 2 0; 3 0 0 4; 5 0 6 0";  // 3 0 2 1
  CHECK(verdicts(transpose, {"3 0 1 1", "1 4 4 5"}) == "partial correct");
  CHECK(verdicts(transpose, {"0 0 0 0", "1 1 1 1"}) == "wrong wrong");
}

TEST_CASE("a wrong option gets its mistake, and an option's value stands for its letter") {
  Question asked = question("substring-count text=software");
  REQUIRE(asked.offer({"8", "37", "36", "9"}));
  const auto marked = [&](const char* typed) { return mark_question(asked, {typed}, Scoring::partial)[0]; };
  CHECK(marked("C").mistake->id == "empty-forgotten");
  CHECK(marked("C").credit == 0);
  for (const char* typed : {"B", "37", "B. 37"}) CHECK(marked(typed).verdict == Verdict::correct);
  for (const char* typed : {"B. 36", "A. 37", "38"}) CHECK(marked(typed).verdict == Verdict::unreadable);
}
