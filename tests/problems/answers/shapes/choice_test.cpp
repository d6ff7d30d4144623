#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("the spellings of a choice") {
  constexpr std::string_view second = "concept item=substring options=2134";
  accepts(second, {"b", "B.", "（B）", "Ｂ", "选B", "答案：B", "B)", "[B]", "B. 'atr'", "'atr'"});
  rejects(second, {"A", "AB", "B or C", "B,C", "E", "2", "B. 'mtx'"});
}
