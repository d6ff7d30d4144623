#include "common/random.hpp"

#include "tests/support/catch.hpp"

using namespace dsdrill;

TEST_CASE("the mixer gives SplitMix64's published stream") {
  CHECK(mix(1234567, 0) == 6457827717110365317U);
  CHECK(mix(1234567, 1) == 3203168211198807973U);
}
