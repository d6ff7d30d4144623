#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("a table of triplets may number its rows") {
  constexpr std::string_view three = "triplets matrix=0 0 3; 0 0 5; 4 0 0";
  accepts(three, {"序号 i j v\n1 1 3 3\n2 2 3 5\n3 3 1 4", "i j v\n0 1 3 3\n1 2 3 5\n2 3 1 4",
                  "|no|v|i|j|\n|-|-|-|-|\n|1|3|1|3|\n|2|5|2|3|\n|3|4|3|1|"});
  accepts(three, {"1 1 3 3\n2 2 3 5\n3 3 1 4", "序号 1 2 3\ni 1 2 3\nj 3 3 1\nv 3 5 4"});
  marks_partial(three, {"序号 i j v\n1 1 3 3\n2 2 3 5\n3 3 1 9"});
  accepts("triplets matrix=0 7; 8 0", {"1 1 2 7\n2 2 1 8"});
  cannot_read("triplets matrix=0 7; 8 0", {"1 1 2 7\n5 2 1 8"});
  // These three rows start with 1, 2 and 3 too, but are i, j and v.
  accepts("triplets matrix=0 3 6; 7 0 8", {"1 1 2 2\n2 3 1 3\n3 6 7 8"});
}

TEST_CASE("the spellings of triplets") {
  constexpr std::string_view five_triplets = "triplets matrix=0 0 3 0; 0 0 5 7; 0 0 0 0; 0 2 6 0";
  accepts(five_triplets,
          {"1 3 3 2 3 5 2 4 7 4 2 2 4 3 6", "1. (1,3,3)\n2. (2,3,5)\n3. (2,4,7)\n4. (4,2,2)\n5. (4,3,6)",
           "i j v\n1 3 3\n2 3 5\n2 4 7\n4 2 2\n4 3 6", "v i j\n3 1 3\n5 2 3\n7 2 4\n2 4 2\n6 4 3",
           "1 2 2 4 4\n3 3 4 2 3\n3 5 7 2 6", "<1,3,3><2,3,5><2,4,7><4,2,2><4,3,6>",
           "(1,3,3)→(2,3,5)→(2,4,7)→(4,2,2)→(4,3,6)→NULL", "M = {{1,3,3},{2,3,5},{2,4,7},{4,2,2},{4,3,6}};",
           "|行|列|值|\n|-|-|-|\n|1|3|3|\n|2|3|5|\n|2|4|7|\n|4|2|2|\n|4|3|6|",
           "{i: [1,2,2,4,4], j: [3,3,4,2,3], v: [3,5,7,2,6]}",
           "{i:1,j:3,v:3},{v:5,i:2,j:3},{i:2,j:4,v:7},{i:4,j:2,v:2},{i:4,j:3,v:6}"});
  marks_partial(five_triplets,
                {"(2,3,5)(1,3,3)(2,4,7)(4,2,2)(4,3,6)", "(1,3,3)(2,3,5)(2,4,7)(4,2,2)(4,3,-6)"});
  marks_wrong(five_triplets, {"none"});
  cannot_read(five_triplets, {"(1,x,3,3)(2,3,5)(2,4,7)(4,2,2)(4,3,6)"});
}
