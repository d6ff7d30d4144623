#include "generator/blueprint/copied.hpp"

#include "generator/blueprint/names.hpp"
#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

std::string copied_key(std::string_view kind, const std::vector<std::string>& words) {
  return copied_question(find_kind(usual_name(kind)), words).key[0].spell();
}

}  // namespace

TEST_CASE("a question is read as it is copied from a book") {
  for (const char* word : {"abaabcac", "'abaabcac'", "“abaabcac”", "T='abaabcac'", "模式串＝abaabcac"})
    CHECK(copied_key("next 数组", {word}) == "0 1 1 2 2 3 1 2");
  CHECK(copied_key("Next", {"base=0", "ababa"}) == "-1 0 0 1 2");
  CHECK(copied_key("比较次数", {"aabaaaba", "aaab", "nextval"}) == "7");
  CHECK(copied_key("packed-index", {"三对角", "100", "30", "30"}) == "87");
  CHECK(copied_key("list-eval", {"L=(a,(b,c))", "T"}) == "((b,c))");
  // 1000 + (7 × 6 + 4) × 6
  for (const char* bounds : {"bounds=1:6,0:7", "A[1：6，0：7]", "A[1..6][0..7]"})
    CHECK(copied_key("array-address", {bounds, "列优先", "start=1000", "size=6", "index=A[5][7]"}) == "1276");
  CHECK(copied_key("array-address", {"A[10][20]", "start=0", "size=1", "index=9,19"}) == "199");
}

TEST_CASE("a named value is taken letter for letter, and a word is a pattern where one is needed") {
  CHECK(copied_question(find_kind("next"), {"pattern='a'"}).params.text("pattern") == "'a'");
  CHECK(copied_question(find_kind("match-count"), {"nextnext", "next"}).params.text("pattern") == "next");
}

TEST_CASE("every kind and topic answers to its Chinese title") {
  for (const Kind& kind : catalogue()) CHECK(named_kind(kind.title.zh).name == kind.name);
  for (const Topic& topic : topics()) CHECK(usual_name(topic.title.zh) == topic.name);
  CHECK(usual_name("广义表") == "lists");
  CHECK(usual_name("nxet") == "nxet");
}
