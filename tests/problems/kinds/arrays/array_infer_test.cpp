#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("array-infer: keys") {
  CHECK(key("array-infer size=1 first=0,0 first-address=100 second=3,3 second-address=220 index=5,5") ==
        "300");  // rows of 39
}

TEST_CASE("array-infer: mistakes") {
  diagnoses("array-infer size=1 first=0,0 first-address=100 second=3,3 second-address=220 index=5,5",
            {
                {"339", "one-line-too-many"},
                {"295", "whole-lines-only"},
                {"305", "place-in-line-ignored"},
            });
  // Rows of 5, or columns of 3.
  diagnoses("array-infer size=2 first=0,0 first-address=100 second=1,2 second-address=114 index=2,1",
            {{"110", "other-order"}, {"111", "size-forgotten"}});
}

TEST_CASE("array-infer: refusals") {
  CHECK_HAS(refusal("array-infer size=1 first=0,0 first-address=100 second=3,3 second-address=221 index=5,5"),
            "No row length fits");
  CHECK_HAS(refusal("array-infer size=1 first=0,0 first-address=100 second=3,3 second-address=220 index=5"),
            "must be two indices");
}

TEST_CASE("array-infer: difficulty") {
  grows_with_difficulty("array-infer", [](const Question& asked) {
    return asked.params.number("second-address") - asked.params.number("first-address");
  });
}
