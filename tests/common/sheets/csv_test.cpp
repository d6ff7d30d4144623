#include "common/sheets/csv.hpp"

#include "tests/support/catch.hpp"

using namespace dsdrill;

TEST_CASE("a CSV cell stays text") {
  CHECK(csv_text("=1+1") == "'=1+1");
  CHECK(csv_text("a,\"b\"") == "\"a,\"\"b\"\"\"");
}
