#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("fast-transpose and row-starts: keys") {
  CHECK(key("fast-transpose matrix=0 0 3; 5 0 4 base=0") == "1 0 2 / 0 1 1");
  CHECK(key("row-starts matrix=1 2; 0 0; 0 3") == "1 3 3");
}

TEST_CASE("fast-transpose and row-starts: mistakes") {
  diagnoses("row-starts matrix=1 2; 0 0; 0 3", {
                                                   {"0 2 2", "other-base"},
                                                   {"3 3 4", "starts-after-placing"},
                                                   {"1 0 3", "empty-line-zero"},
                                                   {"2 0 1", "counts-for-starts"},
                                                   {"1 2", "rows-for-columns"},
                                               });
}

TEST_CASE("fast-transpose and row-starts: difficulty") {
  grows_with_difficulty("fast-transpose", "matrix");
  grows_with_difficulty("row-starts", "matrix");
}

TEST_CASE("fast-transpose and row-starts: a wrong cell is explained") {
  constexpr std::string_view starts =
      "row-starts matrix=1 2 0; 0 0 0; 4 5 6; 0 0 7; 8 0 0; 0 0 0";  // 1 3 3 6 7 8
  diagnoses(starts, {{"1 3 3 6 7 0", "empty-line-zero"},
                     {"1 1 3 6 7 8", "empty-line-previous"},
                     {"1 3 4 7 8 9", "empty-line-counted"},
                     {"1 3 3 5 6 7", "line-miscounted"},
                     {"1 1 4 5 6 6", "own-count-added"}});
  CHECK_HAS(feedback(starts, "1 3 3 5 6 7"),
            "From rpos[3] to rpos[4] you add 2, but the non-zeros in row 3 number 3.");
}

TEST_CASE("fast-transpose and row-starts: indices in the matrix are not places in the table") {
  diagnoses("row-starts matrix=0 1 2 0; 0 0 0 0; 3 0 0 4; 0 0 5 0; 0 6 0 0",
            {{"2 0 1 3 2", "index-for-place"}});
}

TEST_CASE("fast-transpose and row-starts: a 0 that may have been copied is not called a fact") {
  // From 0 the table is 0 2 2 4 5.
  const Mark marked = mark("row-starts matrix=0 1 2 0; 0 0 0 0; 3 0 0 4; 0 0 5 0; 0 6 0 0", "0 0 2 4 5");
  CHECK_FALSE(marked.certain);
  CHECK_HAS(marked.feedback.en, "written 0 for an empty row");
  CHECK_HAS(marked.feedback.en, "the start of the one before");
  CHECK(marked.feedback.en.find("Its start is") == marked.feedback.en.rfind("Its start is"));
}
