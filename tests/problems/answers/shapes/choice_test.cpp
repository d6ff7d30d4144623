#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("the spellings of a choice") {
  constexpr std::string_view second = "concept item=substring options=2134";
  accepts(second, {"b", "B.", "（B）", "Ｂ", "选B", "答案：B", "B)", "[B]", "B. 'atr'", "'atr'"});
  marks_wrong(second, {"A"});
  cannot_read(second, {"AB", "B or C", "B,C", "E", "2", "B. 'mtx'"});
}

TEST_CASE("a choice may have any number of options, or be true or false") {
  const auto letter = [](const Choice& key, const char* typed) {
    const Reading reading = read_answer(key, typed);
    return reading.answer ? reading.answer->spell() : reading.fault.en;
  };
  CHECK(letter({0, 6}, "f") == "F");
  CHECK(letter({0, 6}, "G") == "Give just one letter: A to F.");
  CHECK(letter({0, 2}, "C") == "Give just one letter: A or B.");
  for (const char* yes : {"对", "√", "T", "正确。", "A"}) CHECK(letter({0, 2, true}, yes) == "A");
  for (const char* no : {"错", "×", "F", "不对", "false", "B"}) CHECK(letter({0, 2, true}, no) == "B");
}
