#include "common/yaml/yaml.hpp"

#include "common/system/files.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/questions.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("YAML keeps scalars as text and refuses what would run away") {
  CHECK(parse_yaml("a: 01123").at("a").text == "01123");
  CHECK_HAS(error_of([] { parse_yaml("a: &x [*x]"); }), "aliases");
  CHECK_HAS(error_of([] { parse_yaml(std::string(megabyte, '[')); }), "Nested too deeply");
  CHECK_HAS(error_of([] { parse_yaml("a: 1\n---\nb: 2"); }), "line 3");
  CHECK(parse_yaml(",").type == Yaml::Type::null);
}

TEST_CASE("quoted text comes back whole") {
  CHECK(parse_yaml("a: " + yaml_quoted("\"x\\\n#")).at("a").text == "\"x\\\n#");
}
