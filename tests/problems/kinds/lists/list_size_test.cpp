#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("list-size: keys") {
  CHECK(key("list-size list=(a,b,(c,d),(e,(f,g)))") == "4 / 3");
  CHECK(key("list-size list=()") == "0 / 1");
  CHECK(key("list-size list=L=（（），（））") == "2 / 2");
}

TEST_CASE("list-size: mistakes") {
  const Question asked = question("list-size list=(a,(b,c,d),(),((e,f),g),(h))");  // length 5, depth 3
  const auto names = [&](const char* length, const char* depth, Int part, std::string_view id) {
    return names_mistake(asked, mark_question(asked, {length, depth}, Scoring::deduct)[part], id);
  };
  CHECK(names("8", "3", 0, "atoms-for-length"));
  CHECK(names("1", "3", 0, "sublists-not-counted"));
  CHECK(names("4", "3", 0, "empty-list-not-counted"));
  CHECK(names("5", "2", 1, "outer-brackets-not-counted"));
  CHECK(names("5", "4", 1, "atom-as-level"));
  CHECK(names("5", "6", 1, "all-brackets-counted"));
}

TEST_CASE("list-size: refusals") {
  CHECK_HAS(refusal("list-size list=(a,(b)"), "never closed");
  CHECK_HAS(refusal("list-size list=a"), "in brackets");
}

TEST_CASE("list-size: difficulty") { grows_with_difficulty("list-size", "list"); }
