#include "problems/render/terminal.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/setting.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("packed-index: keys") {
  CHECK(key("packed-index shape=symmetric n=12 i=3 j=7") == "23");  // a(7,3): 1 + ... + 6, and 2
  CHECK(key("packed-index shape=lower n=4 i=1 j=3") == "10");
  CHECK(key("packed-index shape=band width=2 n=6 i=4 j=2") == "12");  // after rows of 3, 4 and 5
}

TEST_CASE("packed-index: mistakes") {
  diagnoses("packed-index shape=symmetric n=12 i=3 j=7", {
                                                             {"24", "other-array-base"},
                                                             {"9", "not-mirrored"},
                                                             {"27", "other-order"},
                                                             {"27", "other-triangle"},
                                                             {"31", "other-base"},
                                                             {"30", "one-line-too-many"},
                                                             {"74", "not-packed"},
                                                         });
  diagnoses("packed-index shape=lower n=4 i=1 j=3", {{"3", "constant-mirrored"}});
  diagnoses("packed-index shape=band width=2 n=6 i=4 j=2", {{"15", "band-padded"}});
}

TEST_CASE("packed-index: the constant is explained") {
  CHECK_HAS(terminal::document(question("packed-index shape=lower n=4 i=1 j=3").solution(), Lang::en),
            "4 × 5 / 2 = 10");
}

TEST_CASE("packed-index: refusals") {
  CHECK_HAS(refusal("packed-index shape=tridiagonal n=9 i=1 j=5"), "outside the band has no slot");
  CHECK_HAS(refusal("packed-index shape=lower stored=upper n=9 i=1 j=1"), "contradicts shape=lower");
  CHECK_HAS(refusal("packed-index shape=lower n=3 i=4 j=1"), "from 1 to 3");
}

TEST_CASE("packed-index: difficulty") {
  // A tridiagonal matrix is the same work at any order.
  grows_with_difficulty("packed-index", [](const Question& asked) {
    return asked.params.is("shape", "tridiagonal") ? 10 : asked.params.number("n");
  });
}

TEST_CASE("packed-index: B may start anywhere") {
  const std::string_view spec = "packed-index shape=band width=2 n=20 array-base=-10 i=15 j=16";
  CHECK(key(spec) == "60");  // 3 + 4 + 5 × 12, and 3
  diagnoses(spec, {{"70", "other-array-base"}});
  CHECK_HAS(terminal::document(question(spec).solution(), Lang::en), "k = 67 + 3 - 10 = 60");
}

TEST_CASE("packed-index: region says whether the cell is mirrored") {
  for (int seed = 0; seed < seeds(); ++seed) {
    const Question asked = drawn(request("packed-index stored=lower region=other"), seed);
    CHECK(asked.params.number("i") < asked.params.number("j"));
  }
  CHECK_HAS(refusal("packed-index shape=symmetric n=5 i=4 j=2 region=other"),
            "contradicts where i and j lie");
}
