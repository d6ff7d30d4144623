#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("sparse-op: keys") {
  CHECK(key("sparse-op op=add matrix=1 2; 0 3 right=-1 2; 4 0") == "(1,2,4) (2,1,4) (2,2,3)");
  CHECK(key("sparse-op op=multiply matrix=1 2; 0 3 right=0 1; 4 5") == "(1,1,8) (1,2,11) (2,1,12) (2,2,15)");
}

TEST_CASE("sparse-op: mistakes") {
  diagnoses("sparse-op op=add matrix=1 2; 0 3 right=-1 2; 4 0",
            {
                {"(1,1,0) (1,2,4) (2,1,4) (2,2,3)", "zeros-kept"},
                {"(1,1,1) (1,1,-1) (1,2,2) (1,2,2) (2,1,4) (2,2,3)", "terms-not-merged"},
                {"(2,1,4) (1,2,4) (2,2,3)", "column-order"},
            });
  diagnoses("sparse-op op=multiply matrix=1 2; 0 3 right=0 1; 4 5",
            {{"(1,2,3) (2,1,4) (2,2,23)", "product-reversed"}, {"(1,2,2) (2,2,15)", "cell-by-cell-product"}});
}

TEST_CASE("sparse-op: refusals") {
  CHECK_HAS(refusal("sparse-op op=multiply matrix=1 2 right=1 2"), "a product needs");
  CHECK_HAS(refusal("sparse-op op=add matrix=1 2 right=1"), "a sum needs");
}

TEST_CASE("sparse-op: difficulty") { grows_with_difficulty("sparse-op", "matrix"); }

TEST_CASE("sparse-op: a cell wrongly worked out as 0 is not a zero that was kept") {
  constexpr std::string_view product = "sparse-op op=multiply matrix=1 -2 0; 0 3 4 right=2 0; -1 5; 0 -3";
  constexpr const char* typed = "(1,1,0)(1,2,-10)(2,1,-3)(2,2,3)";
  CHECK(mark(product, typed).mistake == nullptr);
  CHECK_HAS(feedback(product, typed), "Q(1,1) = 1×2 - 2×(-1) = 4.");
}
