#include "tests/support/checks.hpp"
#include "tests/support/formulas.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("address-formula: keys") {
  for (const auto& [name, order] : {std::pair{"row", core::Order::row}, {"column", core::Order::column}}) {
    const Question asked =
        question(fmt::format("address-formula bounds=-2..1,3..8 start=100 size=4 order={}", name));
    for (Int i = -2; i <= 1; ++i) {
      for (Int j = 3; j <= 8; ++j)
        CHECK(key_at(asked, {0, 0, i, j}) == core::address({{-2, 1}, {3, 8}}, order, {i, j}, 100, 4));
    }
  }
  accepts("address-formula bounds=3..8,2..6 start=LOC size=2",
          {"LOC+((i-3)*5+(j-2))*2", "LOC(i,j)=LOC(3,2)+[5(i-3)+j-2]×2", "10i+2j-34+loc"});
}

TEST_CASE("address-formula: mistakes") {
  diagnoses("address-formula bounds=3..8,2..6 start=LOC size=2",
            {{"LOC+((j-2)*6+i-3)*2", "other-order"},
             {"((i-3)*5+j-2)*2", "start-forgotten"},
             {"LOC+(i-3)*5+j-2", "size-forgotten"},
             {"LOC+(5i+j)*2", "lower-bounds-ignored"},
             {"LOC+((i-3)*6+j-2)*2", "rows-for-columns"}});
}
