#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("concept: keys") { CHECK(key("concept item=substring options=2314") == "C"); }

TEST_CASE("concept: mistakes") {
  diagnoses("concept item=substring options=2314", {{"A", "misconception"}});
  CHECK_HAS(feedback("concept item=substring options=2314", "A"), "only a subsequence");
}

TEST_CASE("concept: refusals") {
  CHECK_HAS(refusal("concept item=substrng"), "Did you mean 'substring'?");
  CHECK_HAS(refusal("concept item=substring options=1123"), "the digits 1234 in some order");
}
