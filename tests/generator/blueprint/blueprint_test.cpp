#include "generator/blueprint_file.hpp"
#include "generator/dealer.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/program.hpp"
#include "tests/support/questions.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

std::string blueprint_error(const std::string& entries) {
  const Folder folder;
  folder.write("hw.yaml", "questions:\n" + entries);
  const std::string error = error_of([&] { Dealer(read_blueprint(folder.path() / "hw.yaml"), 1).deal(1); });
  return replace_all(error, folder.path().string() + "/", "");
}

}  // namespace

TEST_CASE("a bad blueprint gets its file, line and remedy") {
  CHECK(blueprint_error("  - kind: nxet\n") == "hw.yaml:2: Unknown kind 'nxet'. Did you mean 'next'?");
  CHECK(blueprint_error("  - kind: next\n    patern: aa\n") ==
        "hw.yaml:3: Unknown parameter 'patern'. Did you mean 'pattern'?");
  CHECK(blueprint_error("  - kind: next\ntitel: x\n") ==
        "hw.yaml:3: Unknown key 'titel'. Did you mean 'title'?");
  CHECK(blueprint_error("  - kind: next\n    base: 2\n") ==
        "hw.yaml:3: base cannot be '2'. Its values: 0, 1.");
  CHECK(blueprint_error("  - kind: next\n    count: 0\n") ==
        "hw.yaml:3: count cannot be '0': give a number from 1 to 200.");
  CHECK(blueprint_error("  - kind: next\n    base: 0\n    base: 1\n") ==
        "hw.yaml:4: 'base' is given twice. Remove one.");
  CHECK_HAS(blueprint_error("  - kind: packed-index\n    n: 5\n    i: 9\n"),
            "hw.yaml:4: i and j must be from");
  CHECK_HAS(blueprint_error("  - {kind: array-address, index: 5,7}\n"), "needs quotes");
  CHECK(blueprint_error("  - kind: next\n    difficulty: hrad\n") ==
        "hw.yaml:3: Unknown difficulty 'hrad'. Did you mean 'hard'?");
  CHECK(blueprint_error("  - next\nscoring: all\n") ==
        "hw.yaml:3: Unknown scoring 'all'. Use one of: deduct, partial, all-or-nothing.");
  CHECK_HAS(blueprint_error(""), "hw.yaml:1: The blueprint has no questions");
  CHECK_HAS(blueprint_error("  kind: next\n"), "hw.yaml:1: 'questions' must be a list");
  CHECK_HAS(blueprint_error("  - {kind: next, points: ten}\n"), "hw.yaml:2: points cannot be 'ten'");
  CHECK_HAS(blueprint_error("  - {kind: next, count: [1]}\n"), "hw.yaml:2: 'count' must be one value");
  CHECK_HAS(blueprint_error("  - {kind: next, count: 200}\n  - pm\n"), "hw.yaml:3: Too many questions");
  CHECK_HAS(blueprint_error("  - {kind: kmp-tables, form: choice}\n"), "no choice form");
  CHECK_HAS(blueprint_error("  - kind: array-formula\n    count: 9\n"),
            "hw.yaml:3: With these pins array-formula has only 8 different questions");
  CHECK_HAS(blueprint_error("  - {kind: pm, pattern: abab, count: 2}\n"), "only 1 different");
  CHECK(blueprint_error("  - {kind: array-formula, count: 7}\n"
                        "  - {kind: array-formula, order: row, base: 0, array-base: 0}\n") == "no error");
  CHECK(blueprint_error(
            "  - next\n  - {kind: concept, count: 36}\n  - {kind: triplets, matrix: [[0, 1], [2, 0]]}\n") ==
        "no error");
}
