#include "tests/support/checks.hpp"
#include "tests/support/formulas.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("array-formula: keys") {
  for (const auto& [spec, order, base, array_base] : every_convention()) {
    const Question asked = question("array-formula " + spec);
    for (Int cell = 0; cell < 15; ++cell) {
      CHECK(key_at(asked, {3, 5, cell / 5 + base, cell % 5 + base}) ==
            core::address({{0, 2}, {0, 4}}, order, {cell / 5, cell % 5}, array_base, 1));
    }
  }
}

TEST_CASE("array-formula: mistakes") {
  diagnoses("array-formula", {
                                 {"(i-1)*n+j", "other-array-base"},
                                 {"i*n+j", "other-base"},
                                 {"(j-1)*m+i-1", "other-order"},
                                 {"(i-1)*m+j-1", "rows-for-columns"},
                                 {"i*n+j-1", "one-line-too-many"},
                             });
}

TEST_CASE("array-formula: difficulty") {
  grows_with_difficulty("array-formula", [](const Question& asked) {
    return (asked.params.is("order", "column") ? 1 : 0) +
           std::abs(asked.params.number("base") - asked.params.number("array-base"));
  });
}
