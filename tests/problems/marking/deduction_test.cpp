#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

/// "2 wrong cells, −5", for a part of ten points.
std::string lost_of_ten(std::string_view spec, const std::vector<std::string>& typed, Int part = 0) {
  const Mark marked = mark_question(question(spec), typed, Scoring::deduct)[part];
  return with_points_lost(marked.deduction, 10 * (1 - marked.credit)).en;
}

double deducted_credit(std::string_view spec, const std::string& typed) {
  return mark_question(question(spec), {typed}, Scoring::deduct)[0].credit;
}

}  // namespace

TEST_CASE("each slip costs a quarter, and slips in a third of the entries cost everything") {
  constexpr std::string_view table = "next pattern=abaabcac";  // 0 1 1 2 2 3 1 2
  CHECK(lost_of_ten(table, {"0 1 1 2 2 3 1 2"}).empty());
  CHECK(lost_of_ten(table, {"0 1 1 2 2 3 1 1"}) == "1 wrong cell, −2.5");
  CHECK(lost_of_ten(table, {"0 1 2 2 2 3 1 1"}) == "2 wrong cells, −5");
  CHECK(lost_of_ten(table, {"0 1 2 2 4 3 1 1"}) == "3 wrong cells, a third or more of the 8, −10");
  CHECK(lost_of_ten(table, {"0 1 1 2 _ 3 1 2"}) == "1 wrong cell, −2.5");
  CHECK(lost_of_ten(table, {"0 1 1 2 3 1 2"}) == "1 wrong cell, −2.5");

  constexpr std::string_view list = "triplets matrix=0 0 3 0; 0 0 5 7; 0 0 0 0; 0 2 6 0";
  for (const char* one_slip :
       {"(1,3,3)(2,4,7)(4,2,2)(4,3,6)", "(1,3,3)(2,3,5)(2,4,8)(4,2,2)(4,3,6)",
        "(1,3,3)(2,4,7)(2,3,5)(4,2,2)(4,3,6)", "(1,3,3)(2,3,5)(2,4,7)(3,1,1)(4,2,2)(4,3,6)"})
    CHECK(deducted_credit(list, one_slip) == 0.75);
  CHECK(deducted_credit("triplets-matrix matrix=0 0 3 0; 5 0 0 7; 0 1 0 0", "0 3 0 0; 5 0 0 7; 0 1 0 0") ==
        0.75);
  CHECK(deducted_credit("triplets-matrix matrix=0 0 3 0; 5 0 0 7; 0 1 0 0", "0 0 0 0; 0 0 0 0; 0 0 0 0") ==
        0);
}

TEST_CASE("a slip costs once, however far it is carried") {
  constexpr std::string_view starts = "row-starts matrix=1 2 0; 0 3 0; 4 5 6; 0 0 7; 8 0 0";  // 1 3 4 7 8
  CHECK(lost_of_ten(starts, {"1 2 3 6 7"}) == "1 wrong cell (and 3 carried from there, at no cost), −2.5");

  constexpr std::string_view transpose =
      "fast-transpose matrix=1 0 2 0 8; 3 0 0 4 0; 5 0 6 0 0";  // 3 0 2 1 1
  CHECK(lost_of_ten(transpose, {"2 0 2 1 1", "1 3 3 5 6"}, 1).empty());
  CHECK(lost_of_ten(transpose, {"2 0 2 1 1", "1 3 3 5 9"}, 1) == "going by your own num, 1 wrong cell, −2.5");
}

TEST_CASE("right work in another convention earns half") {
  CHECK(lost_of_ten("next pattern=abaabcac", {"-1 0 0 1 1 2 0 1"}) == "another convention, −5");
  CHECK(lost_of_ten("next pattern=abaabcac", {"-1 0 0 1 1 2 0 5"}) ==
        "another convention and 1 wrong cell, −7.5");
  CHECK(deducted_credit("packed-formula shape=lower", "i(i-1)/2+j") == 0.5);
  CHECK(deducted_credit("packed-index shape=lower n=9 i=7 j=3", "24") == 0.5);
  CHECK(deducted_credit("packed-index shape=lower n=9 i=7 j=3", "1000") == 0);
}

TEST_CASE("a number earns nothing for being right under three other conventions at once") {
  // 27 + 6, counted from the edge; but also 28 + 4 + 1, by columns with the matrix from 0 and B from 1.
  CHECK(deducted_credit("packed-index shape=upper n=10 i=4 j=7", "33") == 0);
  CHECK(deducted_credit("packed-formula shape=upper", "j(j+1)/2+i+1") == 0.5);
}

TEST_CASE("the conventions that earn a mark are among the causes named") {
  for (const char* column : {"5", "6", "7", "8"}) {
    const std::string spec = std::string("packed-index shape=upper n=10 i=4 j=") + column;
    for (int given = 0; given < 55; ++given) {
      const std::string typed = std::to_string(given);
      if (deducted_credit(spec, typed) != 0.5) continue;
      const std::string said = feedback(spec, typed);
      INFO(spec << ": " << said);
      CHECK((has_part(said, "column-major") || has_part(said, "from 0") || has_part(said, "wrong index")));
    }
  }
}

TEST_CASE("an option, or a key that a teacher has changed, gives nothing for another convention") {
  Question asked = question("next pattern=abaabcac");
  Question edited = asked;
  REQUIRE(asked.offer({"0 1 1 2 2 3 1 2", "-1 0 0 1 1 2 0 1"}));
  CHECK(mark_question(asked, {"B"}, Scoring::deduct)[0].credit == 0);

  edited.key[0] = read_answer(edited.key[0], "5 5 5 5 5 5 5 5").answer.value();
  edited.key_edited = true;
  edited.also_accepted.push_back({0, edited.computed[0]});
  CHECK(mark_question(edited, {"-1 0 0 1 1 2 0 1"}, Scoring::deduct)[0].credit == 0);
  CHECK(mark_question(edited, {"0 1 1 2 2 3 1 2"}, Scoring::deduct)[0].credit == 1);
}

TEST_CASE("a table counted up without looking is not carried into the next part") {
  const auto marks = mark_question(question("kmp-tables pattern=abaabcac"),
                                   {"0 0 1 2 3 4 5 6", "0 1 1 2 3 4 5 6", ""}, Scoring::deduct);
  CHECK(marks[0].credit == 0);
  CHECK(marks[1].credit == 0);
}
