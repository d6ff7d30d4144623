#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("kmp-slide: keys") {
  CHECK(key("kmp-slide pattern=abcac j=5") == "3");                          // next[5] = 2
  CHECK(key("kmp-slide pattern=aabaab table=nextval base=0 j=max") == "5");  // nextval[4] = -1
}

TEST_CASE("kmp-slide: mistakes") {
  diagnoses("kmp-slide pattern=abcac j=5", {{"2", "new-j-for-slide"}, {"4", "mixed-bases"}});
  diagnoses("kmp-slide pattern=aaaab table=nextval j=4", {{"1", "next-for-nextval"}});
}

TEST_CASE("kmp-slide: refusals") { CHECK_HAS(refusal("kmp-slide pattern=abc j=0"), "j must be from 1 to 3"); }

TEST_CASE("kmp-slide: difficulty") { grows_with_difficulty("kmp-slide", "pattern"); }

TEST_CASE("kmp-slide: a wrong slide is turned back into the table") {
  diagnoses("kmp-slide pattern=abcac j=5", {{"1", "slide-of-one"}});
  CHECK_HAS(feedback("kmp-slide pattern=abcac j=5", "5"), "would mean next[5] = 0, but it is 2");
  CHECK_HAS(feedback("kmp-slide pattern=abcac j=5", "40"), "from 1 to 5");
}

TEST_CASE("kmp-slide: longest plans a drawn question") {
  CHECK(drawn(request("kmp-slide longest=yes"), 1).params.is("j", "max"));
  CHECK_HAS(refusal("kmp-slide pattern=abcac j=5 longest=yes"), "does not fit");
}

TEST_CASE("kmp-slide: no option slides the pattern past the mismatch") {
  for (int seed = 0; seed < 100; ++seed) {
    Request asked = request("kmp-slide longest=no base=1");
    asked.choice = true;
    const Question choice = drawn(asked, seed);
    CHECK(std::stoi(choice.options.back()) <= choice.params.number("j"));
  }
}
