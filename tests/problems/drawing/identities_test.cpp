#include "problems/drawing/identities.hpp"

#include "tests/support/catch.hpp"

using namespace dsdrill;

TEST_CASE("identities are kept once each, however many share a slot") {
  Identities identities;
  CHECK_FALSE(identities.contains(0));
  for (int round = 0; round < 2; ++round) {
    for (std::uint64_t k = 0; k < 200; k += 2) identities.insert(k << 20U);
  }
  CHECK(identities.size() == 100);
  for (std::uint64_t k = 0; k < 200; ++k) CHECK(identities.contains(k << 20U) == (k % 2 == 0));
}
