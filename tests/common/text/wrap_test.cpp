#include "common/text/wrap.hpp"

#include "tests/support/catch.hpp"

using namespace dsdrill;
using namespace std::string_view_literals;

TEST_CASE("lines wrap by columns and never before a full stop") {
  CHECK(wrap_lines("一二三。四", 6) == std::vector{"一二"sv, "三。四"sv});
  CHECK(wrap_lines("aa bb cc", 5) == std::vector{"aa bb"sv, "cc"sv});
  CHECK(wrap_lines("so k = 1", 6) == std::vector{"so"sv, "k = 1"sv});
}
