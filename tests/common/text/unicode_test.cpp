#include "common/text/unicode.hpp"

#include "tests/support/catch.hpp"

using namespace dsdrill;

TEST_CASE("printable text cannot steer a terminal") {
  CHECK(printable("a\033[2J\u009b\u202e\n\xFF") == "a\ufffd[2J\ufffd \ufffd");
}
