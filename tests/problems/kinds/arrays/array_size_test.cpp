#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("array-size: keys") {
  CHECK(key("array-size bounds=1..6,0..7 size=6") == "288");  // 6 rows of 8
  CHECK(key("array-size bounds=-1..1,2..5,0..1 size=2") == "48");
  CHECK(key("array-size bounds=0..8,1..10 size=3 of=row") == "30");
  CHECK(key("array-size bounds=0..8,1..10 size=3 of=column") == "27");
  CHECK(key("array-size bounds=0..8,1..10 size=6 of=row-and-column") == "108");  // 10 + 9 - 1
}

TEST_CASE("array-size: mistakes") {
  diagnoses("array-size bounds=1..6,0..7 size=6",
            {{"48", "size-forgotten"}, {"210", "extent-one-short"}, {"252", "upper-bound-as-length"}});
  diagnoses("array-size bounds=0..8,1..10 size=3 of=row", {{"27", "rows-for-columns"}});
  diagnoses("array-size bounds=0..8,1..10 size=6 of=row-and-column", {{"114", "shared-element-twice"}});
  CHECK_HAS(feedback("array-size bounds=1..6,0..7 size=6", "600"), "600 bytes would be 100 elements");
}

TEST_CASE("bounds may be written as the books print them") {
  for (const char* bounds : {"1:6,0:7", "A[1..6][0..7]", "A[1:6, 0:7]", "A［1…6，0…7］", "[1~6][0~7]",
                             "1...6,0...7", "A[6][8]", "ARRAY[1..6,0..7] OF integer"}) {
    INFO(bounds);
    CHECK(key(fmt::format("array-size size=1 bounds={}", bounds)) == "48");
  }
  CHECK(key("array-address bounds=A[6][8] index=A[1][2] start=0 size=1") == "10");
  for (const char* bounds : {"A[6,8]", "6,8", "1..", "A[0][3]"})
    CHECK_HAS(refusal(fmt::format("array-size size=1 bounds={}", bounds)), "must look like");
  CHECK_HAS(refusal("array-size size=1 bounds=1..6 of=row"), "needs two dimensions");
}
