#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("the spellings of a matrix") {
  constexpr std::string_view matrix = "triplets-matrix matrix=0 0 3; -5 0 0";
  accepts(matrix, {"[[0,0,3],[-5,0,0]]", "0 0 3\n−5 0 0", "0 0 3 -5 0 0", "003;-500", "| 0 0 3 |\n| -5 0 0 |",
                   "\\begin{bmatrix}0&0&3\\\\-5&0&0\\end{bmatrix}"});
  marks_wrong(matrix, {"0 0; 3 -5; 0 0", "0 0 3"});
  marks_partial(matrix, {"0 0 3; -5 0 0; 0 0 0"});
}
