#include "common/system/staging.hpp"

#include "tests/support/catch.hpp"
#include "tests/support/program.hpp"
#include "tests/support/questions.hpp"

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
  staging.commit();
  CHECK(folder.has("out/whole"));
  CHECK(folder.has("out/.dsdrill-partial-1/half"));
  CHECK_FALSE(folder.has("out/.dsdrill-partial-2147483647"));
}

TEST_CASE("a commit that fails half-way puts everything back") {
  const Folder folder;
  for (const char* name : {"out/a", "out/pages/kept", "out/pages/old", "out/stale", "out/z/in-the-way"})
    folder.write(name, "old");
  const auto commit = [&] {
    Staging staging(folder.path() / "out");
    fs::create_directory(staging.path() / "pages");
    for (const char* name : {"a", "b", "pages/old", "pages/new", "z"})
      write_file(staging.path() / name, "new");
    staging.discard("stale");
    staging.commit();
  };
  const auto before = folder.contents("out");
  CHECK_HAS(error_of(commit), "Cannot write z: it is a folder. Nothing was changed.");
  CHECK(folder.contents("out") == before);

  fs::remove_all(folder.path() / "out/z");
  commit();
  CHECK(folder.read("out/a") + folder.read("out/pages/old") + folder.read("out/pages/kept") == "newnewold");
  CHECK_FALSE(folder.has("out/stale"));
}
