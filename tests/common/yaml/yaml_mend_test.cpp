#include "common/yaml/yaml_mend.hpp"

#include "tests/support/catch.hpp"

using namespace dsdrill;

TEST_CASE("the slips of hand-typed YAML are mended") {
  CHECK(mend_yaml("Title：“一：二”\nquestions:\n\t- {kind:next，base：0}") ==
        "title: \"一：二\"\nquestions: \n  - {kind: next,base: 0}");
}
