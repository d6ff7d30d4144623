#include "problems/render/html.hpp"
#include "problems/render/terminal.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/questions.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("the pattern lines up under Chinese text") {
  CHECK_HAS(terminal::document(question("match-count text=葡a葡萄 pattern=葡萄").solution(), Lang::en),
            "  i   1   2  3  4\n"
            "  S  葡   a 葡 萄\n"
            "  T1 葡 !萄\n"
            "  T2    !葡\n"
            "  T3        葡 萄\n");
}

TEST_CASE("a listing keeps its indents, and its text stays text") {
  const Document document{.blocks = {Listing{{"if (i<n)", "    j = ____;"}}}};
  CHECK(terminal::document(document, Lang::en, "# ") == "#   if (i<n)\n#       j = ____;\n");
  CHECK(terminal::document(document, Lang::en, "", "1. ").starts_with("1.\n\n  if"));
  CHECK_HAS(html::document(document, Lang::en),
            "if (i&lt;n)\n</span><span style=\"--hang:8ch\">    j = <b class=\"gap\">____</b>;\n");
}

TEST_CASE("nodes are joined by arrows, or by numbers if they do not fit") {
  NodesFigure figure{
      "L", {{0, 0, {"1", "", ""}}, {1, 0, {"0", "a"}}, {0, 1, {"1", "^", "^"}}}, {{0, 1, 1}, {0, 2, 2}}};
  CHECK(terminal::document({.blocks = {figure}}, Lang::en) ==
        "  L ->[1|*|*]->[1|^|^]\n"
        "         |\n"
        "         v\n"
        "      [0|a]\n");
  figure.nodes[2].column = 9;
  CHECK(terminal::document({.blocks = {figure}}, Lang::en) ==
        "  L -> #1\n  #1 [1|#2|#3]\n  #2 [0|a]\n  #3 [1|^|^]\n");
}
