#include "common/yaml/yaml_mend.hpp"

#include "tests/support/catch.hpp"

using namespace dsdrill;

TEST_CASE("the slips of hand-typed YAML are mended") {
  CHECK(mend_yaml("Title：“一：二”\nquestions:\n\t- {kind:next，base：0}") ==
        "title: \"一：二\"\nquestions: \n  - {kind: next,base: 0}");
}

TEST_CASE("text in a block or in quotes is not mended") {
  for (const char* text : {"text: |\n  Case：-x\n\n  ```\n  \t-y\npoints: 1", "- {text: \"a\\\", B: c\"}",
                           "text: “串”不是“数组”"})
    CHECK(mend_yaml(text) == text);
}

TEST_CASE("a teacher's unquoted words may hold YAML's signs") {
  CHECK(mend_yaml("- {text: Is next[2] 1, or 0?, answer: (1,3,3)}") ==
        "- {text: \"Is next[2] 1, or 0?\", answer: \"(1,3,3)\"}");
  CHECK(mend_yaml("solution: Hint: count") == "solution: \"Hint: count\"");
  CHECK(mend_yaml("text: abab # note: short") == "text: abab # note: short");
}
