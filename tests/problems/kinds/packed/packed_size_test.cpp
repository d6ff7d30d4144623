#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("packed-size: keys") {
  CHECK(key("packed-size shape=upper n=4") == "11");
  CHECK(key("packed-size shape=tridiagonal n=10") == "28");
}

TEST_CASE("packed-size: mistakes") {
  diagnoses("packed-size shape=upper n=4", {
                                               {"16", "not-packed"},
                                               {"10", "constant-forgotten"},
                                               {"7", "diagonal-forgotten"},
                                               {"9", "square-halved"},
                                           });
  diagnoses("packed-size shape=symmetric n=4", {{"11", "constant-added"}});
  diagnoses("packed-size shape=tridiagonal n=10", {{"30", "band-padded"}, {"29", "one-corner-only"}});
}

TEST_CASE("packed-size: refusals") {
  CHECK_HAS(refusal("packed-size shape=band n=5"), "needs a width");
  CHECK_HAS(refusal("packed-size shape=band n=5 width=5"), "less than n");
  CHECK_HAS(refusal("packed-size shape=lower n=5 width=2"), "for band only");
}

TEST_CASE("packed-size: difficulty") {
  grows_with_difficulty("packed-size", [](const Question& asked) {
    return asked.params.number("n") * (1 + parse_int(asked.params.text("width")).value_or(0));
  });
}

TEST_CASE("packed-size-formula: keys and mistakes") {
  accepts("packed-size-formula shape=symmetric", {"n(n+1)/2", "(n²+n)/2 个单元"});
  accepts("packed-size-formula shape=upper", {"(n²+n+2)/2"});
  accepts("packed-size-formula shape=tridiagonal", {"3n-2", "n+2(n-1)"});
  diagnoses("packed-size-formula shape=lower",
            {{"n(n+1)/2", "constant-forgotten"}, {"n(n+1)+1", "series-not-halved"}});
  diagnoses("packed-size-formula shape=tridiagonal", {{"3n", "band-padded"}, {"2n-1", "one-side-only"}});
  CHECK_HAS(question("packed-size shape=upper n=9").exercise->hints()[0].en, "n, n-1, …, 1");
}
