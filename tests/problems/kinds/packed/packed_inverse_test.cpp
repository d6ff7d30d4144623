#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("packed-inverse: keys") {
  CHECK(key("packed-inverse shape=lower n=5 k=8") == "i=4, j=3");
  accepts("packed-inverse shape=symmetric n=5 k=8", {"4,3", "3,4"});
}

TEST_CASE("packed-inverse: mistakes") {
  diagnoses("packed-inverse shape=lower n=5 k=8", {
                                                      {"3,2", "other-base"},
                                                      {"3,4", "row-and-column-swapped"},
                                                      {"4,2", "other-array-base"},
                                                      {"5,2", "other-order"},
                                                      {"2,4", "not-packed"},
                                                  });
}

TEST_CASE("packed-inverse: refusals") {
  CHECK_HAS(refusal("packed-inverse shape=lower n=3 k=6"), "from 0 to 5");
}

TEST_CASE("packed-inverse: difficulty") {
  // A tridiagonal matrix is the same work at any order.
  grows_with_difficulty("packed-inverse", [](const Question& asked) {
    return asked.params.is("shape", "tridiagonal") ? 10 : asked.params.number("n");
  });
}
