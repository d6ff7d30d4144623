#include "problems/answers/evaluator.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/questions.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

Int value_of(const Question& asked, Point point) {
  return Evaluator(*std::get<Formula>(asked.key[0]).expression, Division::exact)
      .at(point)
      .small.value()
      .top();
}

}  // namespace

TEST_CASE("every formula gives the slots of its layout") {
  using core::Shape;
  const std::vector<std::pair<std::string, Shape>> shapes{{"lower", Shape::lower},
                                                          {"upper", Shape::upper},
                                                          {"tridiagonal", Shape::band},
                                                          {"symmetric", Shape::symmetric_lower},
                                                          {"symmetric stored=upper", Shape::symmetric_upper}};
  for (int variant = 0; variant < 8; ++variant) {
    const Int base = variant & 1;
    const Int array_base = variant >> 1 & 1;
    const core::Order order = variant < 4 ? core::Order::row : core::Order::column;
    const std::string conventions =
        fmt::format("base={} array-base={} order={}", base, array_base, variant < 4 ? "row" : "column");
    for (Int cell = 0; cell < 15; ++cell) {
      CHECK(value_of(question("array-formula " + conventions), {3, 5, cell / 5 + base, cell % 5 + base}) ==
            core::address({{0, 2}, {0, 4}}, order, {cell / 5, cell % 5}, array_base, 1));
    }
    for (const auto& [name, shape] : shapes) {
      for (const std::string region : {"stored", "other", "all"}) {
        if (shape == Shape::band && region != "stored") continue;
        const Question asked =
            question(fmt::format("packed-formula shape={} region={} {}", name, region, conventions));
        for (const Int n : {1, 2, 7}) {
          const core::PackedLayout layout(shape, order, n, 1);
          for (Int k = 0; k < n * n; ++k) {
            if (region != "all" && layout.stores({k / n, k % n}) != (region == "stored")) continue;
            INFO(spell(asked.key[0]));
            REQUIRE(value_of(asked, {n, n, k / n + base, k % n + base}) ==
                    layout.slot({k / n, k % n}).value() + array_base);
          }
        }
      }
    }
  }
}

TEST_CASE("packed matrices") {
  CHECK(key("packed-index shape=lower n=4 i=1 j=3") == "10");
  CHECK(key("packed-index shape=band width=2 n=6 i=4 j=2") == "12");  // after rows of 3, 4 and 5
  CHECK(key("packed-size shape=upper n=4") == "11");
  CHECK(key("packed-size shape=tridiagonal n=10") == "28");
  CHECK(mistake("packed-formula shape=symmetric region=other", "i(i-1)/2+j-1") == "not-mirrored");
  CHECK(mistake("packed-formula shape=upper", "i(i-1)/2+j-1") == "other-triangle");
  CHECK_HAS(refusal("packed-index shape=tridiagonal n=9 i=1 j=5"), "outside the band has no slot");
  CHECK_HAS(refusal("packed-index shape=lower stored=upper n=9 i=1 j=1"), "contradicts shape=lower");
  CHECK_HAS(refusal("packed-index shape=lower n=3 i=4 j=1"), "from 1 to 3");
  CHECK_HAS(refusal("packed-inverse shape=lower n=3 k=6"), "from 0 to 5");
  CHECK_HAS(refusal("packed-size shape=band n=5"), "needs a width");
}

TEST_CASE("addresses") {
  constexpr std::string_view spec =
      "array-address bounds=1..6,3..9 start=100 size=2 index=4,5";  // 3 rows of 7, and 2
  CHECK(key(spec) == "146");
  CHECK(mistake(spec, "123") == "size-forgotten");
  CHECK(mistake(spec, "166") == "lower-bounds-ignored");
  CHECK(mistake(spec, "122") == "lower-bounds-swapped");
  CHECK(mistake(spec, "160") == "one-line-too-many");
  CHECK_HAS(refusal("array-address bounds=1..6 start=0 size=1 index=7"), "A[7] is not an element of A[1..6]");
  CHECK_HAS(refusal("array-infer size=1 first=0,0 first-address=100 second=3,3 second-address=221 index=5,5"),
            "No row length fits");
}

TEST_CASE("sparse matrices") {
  CHECK(key("sparse-op op=add matrix=1 2; 0 3 right=-1 2; 4 0") == "(1,2,4) (2,1,4) (2,2,3)");
  CHECK(mistake("sparse-op op=add matrix=1 2; 0 3 right=-1 2; 4 0", "(1,1,0) (1,2,4) (2,1,4) (2,2,3)") ==
        "zeros-kept");
  CHECK(key("fast-transpose matrix=0 0 3; 5 0 4 base=0") == "1 0 2 / 0 1 1");
  CHECK(key("cross-list matrix=0 0 3; 5 0 4 along=column at=2") == "none");
  CHECK(key("sparse-bytes nonzeros=10 index-size=2 value-size=2 header=yes") == "66");
  CHECK(mistake("triplets matrix=0 3; 5 0", "(2,1,5) (1,2,3)") == "column-order");
  CHECK(mistake("triplets matrix=0 3; 5 0 header=yes", "(1,2,3) (2,1,5)") == "header-missing");
  CHECK_HAS(refusal("triplets matrix=1 2; 3"), "row 2 has 1 numbers");
  CHECK_HAS(refusal("sparse-op op=multiply matrix=1 2 right=1 2"), "a product needs");
}
