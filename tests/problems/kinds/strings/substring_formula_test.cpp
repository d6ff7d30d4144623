#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("substring-formula: keys") {
  accepts("substring-formula", {"n(n+1)/2+1", "(n^2+n+2)/2"});
  accepts("substring-formula empty=no", {"n(n+1)/2"});
  accepts("substring-formula whole=no", {"n(n+1)/2"});
  accepts("substring-formula empty=no whole=no", {"(n+2)(n-1)/2", "n*n/2+n/2-1"});
}

TEST_CASE("substring-formula: mistakes") {
  diagnoses("substring-formula empty=no", {{"n(n+1)/2+1", "empty-counted"},
                                           {"n(n+1)/2-1", "whole-forgotten"},
                                           {"n(n-1)/2", "one-short-each-length"},
                                           {"n(n-1)/2+1", "one-short-each-length"},
                                           {"n*n", "ends-in-any-order"},
                                           {"n(n+1)", "half-forgotten"}});
  diagnoses("substring-formula empty=no whole=no", {{"n(n+1)/2+1", "whole-counted"}});
}
