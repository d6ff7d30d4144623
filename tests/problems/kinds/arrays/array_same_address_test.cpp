#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("array-same-address: keys") {
  // By rows A[3][2] is the 13th, and so is A[1][2] by columns.
  CHECK(key("array-same-address bounds=1..6,0..4 index=3,2") == "i=1, j=2");
  CHECK(key("array-same-address bounds=1..6,0..4 index=1,2 order=column") == "i=3, j=2");
  accepts("array-same-address bounds=-2..4,-1..11 index=4,5", {"A[-2][11]", "(-2,11)"});
}

TEST_CASE("array-same-address: mistakes") {
  // 74 elements come before it, which is 8 columns of 9, and 2.
  const std::string_view spec = "array-same-address bounds=0..8,1..10 index=7,5";
  diagnoses(spec, {{"5,7", "merely-transposed"},
                   {"2,8", "lower-bounds-not-added"},
                   {"4,4", "other-order"},
                   {"4,8", "rows-for-columns"},
                   {"8,3", "quotient-and-remainder-swapped"},
                   {"3,9", "element-itself-counted"}});
  CHECK_HAS(feedback(spec, "0,2"), "A[0][2] has 9 elements before it, and the one sought has 74");
  CHECK_HAS(feedback(spec, "20,2"), "is not an element");
}
