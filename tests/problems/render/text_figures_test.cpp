#include "problems/render/terminal.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/questions.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("the pattern lines up under Chinese text") {
  CHECK_HAS(terminal::document(question("match-count text=葡a葡萄 pattern=葡萄").solution(), Lang::en),
            "  i   1   2  3  4\n"
            "  S  葡   a 葡 萄\n"
            "  T1 葡 !萄\n"
            "  T2    !葡\n"
            "  T3        葡 萄\n");
}
