#include "common/system/files.hpp"

#include "tests/support/catch.hpp"

using namespace dsdrill;

TEST_CASE("a safe file name stays in its folder, on Windows too") {
  CHECK(safe_file_name("../a/b") == "_._a_b");
  CHECK(safe_file_name("CON") == "_CON");
}
