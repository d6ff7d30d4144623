#include "problems/render/terminal.hpp"
#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("array-address: keys") {
  CHECK(key("array-address bounds=1..6,3..9 start=100 size=2 index=4,5") == "146");  // 3 rows of 7, and 2
  CHECK(key("array-address bounds=1..6,3..9 start=100 size=2 index=4,5 order=column") ==
        "130");  // 2 columns of 6, and 3
}

TEST_CASE("array-address: mistakes") {
  diagnoses("array-address bounds=1..6,3..9 start=100 size=2 index=4,5",
            {
                {"130", "other-order"},
                {"46", "start-forgotten"},
                {"123", "size-forgotten"},
                {"166", "lower-bounds-ignored"},
                {"122", "lower-bounds-swapped"},
                {"140", "extent-one-short"},
                {"148", "element-itself-counted"},
                {"160", "one-line-too-many"},
            });
  diagnoses("array-address bounds=0..5,0..7 start=1000 size=6 index=5,7", {{"1228", "other-base"}});
}

TEST_CASE("array-address: refusals") {
  CHECK_HAS(refusal("array-address bounds=1..6 start=0 size=1 index=7"), "A[7] is not an element of A[1..6]");
  CHECK_HAS(refusal("array-address bounds=6..1 start=0 size=1 index=3"), "lower end above its upper");
  CHECK_HAS(refusal("array-address bounds=1-6 start=0 size=1 index=3"), "must look like");
}

TEST_CASE("array-address: difficulty") {
  grows_with_difficulty("array-address", [](const Question& asked) {
    const std::string& bounds = asked.params.text("bounds");
    return std::ranges::count(bounds, ',') + std::ranges::count(bounds, '-') + (bounds[0] == '0' ? 0 : 1);
  });
}

TEST_CASE("array-address: a named start") {
  const std::string_view spec = "array-address bounds=1..8,1..10 order=column start=BA size=3 index=5,8";
  CHECK(key(spec) == "BA+180");  // 7 columns of 8, and 4
  diagnoses(spec, {{"180", "start-forgotten"}, {"BA+141", "other-order"}});
  CHECK_HAS(feedback(spec, "BA+6"), "What is at BA+6 is A[3][1]");
  CHECK(key("array-address bounds=0..2,0..2 start=LOC(a00) size=2 index=1,1") == "LOC(a00)+8");
  CHECK_HAS(refusal("array-address bounds=1..2,1..2 start=LOC(0,0) size=2 index=1,1"), "Write LOC(1,1)");
  for (const char* start : {"i", "-4", "B+1", "<b>", "LOC(1", "1000000000000001"})
    CHECK_HAS(refusal(fmt::format("array-address bounds=1..2 size=2 index=1 start={}", start)),
              "start cannot be");
}

TEST_CASE("array-address: the solution goes by LOC") {
  const std::string solution = terminal::document(
      question("array-address bounds=1..6,-3..3 start=100 size=2 index=4,-1").solution(), Lang::en);
  CHECK_HAS(solution, "LOC(i,j) = LOC(1,-3) + [(i - 1) × 7 + (j + 3)] × 2");
  CHECK_HAS(solution, "100 + 23 × 2 = 146");
}

TEST_CASE("array-address: options from a named start ascend") {
  Request asked = request("array-address start=BA");
  asked.choice = true;
  for (int seed = 0; seed < 12; ++seed) {
    std::vector<Int> offsets;
    const Question one = drawn(asked, seed);
    for (const std::string& option : one.options)
      offsets.push_back(option == "BA" ? 0 : parse_int(option.substr(3)).value());
    CHECK(std::ranges::is_sorted(offsets));
  }
}
