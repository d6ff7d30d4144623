#include "common/system/staging.hpp"

#include "tests/support/catch.hpp"
#include "tests/support/program.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("what a killed run left is cleared, and what a living one is writing is not") {
  const Folder folder;
  folder.write("out/.dsdrill-partial-2147483647/half", "x");  // past any process id
  folder.write("out/.dsdrill-partial-1/half", "x");
  CHECK(is_vacant(folder.path() / "out"));
  Staging staging(folder.path() / "out");
  write_file(staging.path() / "whole", "x");
  CHECK_FALSE(folder.has("out/whole"));
  staging.commit(Staging::Subfolders::merge);
  CHECK(folder.has("out/whole"));
  CHECK(folder.has("out/.dsdrill-partial-1/half"));
  CHECK_FALSE(folder.has("out/.dsdrill-partial-2147483647"));
}
