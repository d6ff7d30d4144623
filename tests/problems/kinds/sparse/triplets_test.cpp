#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("triplets: keys") {
  CHECK(key("triplets matrix=0 3; 5 0") == "(1,2,3) (2,1,5)");
  CHECK(key("triplets matrix=0 3; 5 0 base=0 header=yes") == "(2,2,2) (0,1,3) (1,0,5)");
}

TEST_CASE("triplets: mistakes") {
  diagnoses("triplets matrix=0 3; 5 0", {
                                            {"(0,1,3) (1,0,5)", "other-base"},
                                            {"(2,1,5) (1,2,3)", "column-order"},
                                            {"(2,2,2) (1,2,3) (2,1,5)", "header-added"},
                                            {"(2,1,3) (1,2,5)", "row-and-column-swapped"},
                                            {"(1,1,0) (1,2,3) (2,1,5) (2,2,0)", "zeros-kept"},
                                        });
  diagnoses("triplets matrix=0 3; 5 0 header=yes", {{"(1,2,3) (2,1,5)", "header-missing"}});
}

TEST_CASE("triplets: refusals") {
  CHECK_HAS(refusal("triplets matrix=1 2; 3"), "row 2 has 1 number and row 1 has 2");
  CHECK_HAS(refusal("triplets matrix=1 x"), "'x' is not a whole number");
}

TEST_CASE("triplets: difficulty") { grows_with_difficulty("triplets", "matrix"); }

TEST_CASE("triplets: a list near the right one is explained") {
  diagnoses("triplets matrix=0 0 3; -5 0 7; 0 2 0",
            {{"(1,3,3)(2,3,7)(2,1,-5)(3,2,2)", "triplets-out-of-order"},
             {"(1,3,3)(2,1,5)(2,3,7)(3,2,2)", "sign-dropped"},
             {"(3,1,3)(2,1,-5)(2,3,7)(3,2,2)", "row-and-column-swapped"},
             {"(1,2,3)(2,0,-5)(2,2,7)(3,1,2)", "one-index-other-base"},
             {"(1,3,3)(2,1,-5)(2,2,0)(2,3,7)(3,2,2)", "zeros-kept"}});
  diagnoses("triplets matrix=0 0 3; -5 0 7 header=yes", {{"(2,3,6)(1,3,3)(2,1,-5)(2,3,7)", "header-wrong"}});
}
