#include "common/text/unknown_name.hpp"

#include "tests/support/catch.hpp"

using namespace dsdrill;

TEST_CASE("a near name is suggested, and otherwise all are listed") {
  const auto advice = [](std::string_view typed) {
    return unknown_name({"名称", "name"}, typed, {"next", "StrLength"}).en;
  };
  CHECK(advice("nxet") == "Unknown name 'nxet'. Did you mean 'next'?");
  CHECK(advice("StrLen_t") == "Unknown name 'StrLen_t'. Did you mean 'StrLength'?");
  CHECK(advice("slide") == "Unknown name 'slide'. Use one of: next, StrLength.");
}
