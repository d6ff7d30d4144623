#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("the spellings of a pair") {
  constexpr std::string_view step = "match-step text=abaabaabacacaabaabcc pattern=abaabc base=0";
  accepts(step, {"5,2", "[5, 2]", "{j: 2, i: 5}", "J=2 I=5", "i=5\nj=2", "i=5 and j=2", "i为5，j为2", "i5 j2",
                 "(j,i)=(2,5)"});
  marks_wrong(step, {"i=2, j=5", "j=5, 2"});
  cannot_read(step, {"52", "5", "5 2 2", "i=5, i=2", "(5,2) or (5,0)"});
  accepts("packed-inverse shape=lower n=5 k=5", {"i=j=3"});
  accepts("packed-inverse shape=lower n=5 k=7", {"第4行第2列", "第2列第4行", "a_{4,2}", "row 4, column 2"});
  marks_wrong("packed-inverse shape=lower n=5 k=7", {"(2,4)", "第4列第2行"});
}
