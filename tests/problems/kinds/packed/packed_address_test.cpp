#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("packed-address: keys") {
  CHECK(key("packed-address shape=symmetric n=10 i=5 j=8 start=100 size=4") == "228");  // 1 + ... + 7, and 4
  CHECK(key("packed-address shape=tridiagonal n=9 base=0 i=2 j=3 start=S size=2") == "S+14");
  CHECK(key("packed-address shape=upper n=4 i=3 j=1 start=0 size=2") == "20");
}

TEST_CASE("packed-address: mistakes") {
  const std::string_view spec = "packed-address shape=symmetric n=10 i=5 j=8 start=100 size=4";
  diagnoses(spec, {{"168", "not-mirrored"},
                   {"128", "start-forgotten"},
                   {"132", "size-forgotten"},
                   {"232", "element-itself-counted"}});
  CHECK_HAS(feedback(spec, "104"), "What is at 104 is a(2,1)");
  CHECK_HAS(feedback(spec, "9001"), "the last element is at 316");
}
