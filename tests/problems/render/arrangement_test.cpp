#include "problems/render/arrangement.hpp"

#include "problems/render/fields.hpp"
#include "problems/render/terminal.hpp"
#include "problems/render/typeset.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/questions.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("every line of options is as full as the others") {
  for (Int count = 2; count <= 8; ++count) {
    for (std::size_t length = 1; length < 90; ++length) {
      const std::vector<ShownOption> options(count, {'A', std::string(length, 'x')});
      const Int across = options_per_line(options, Lang::en, 80);
      CHECK(count % across == 0);
      CHECK((across == 1 || across * length < 80));
    }
  }
  CHECK(options_per_line(std::vector<ShownOption>(4, {'A', "12"}), Lang::en, 80) == 4);
}

TEST_CASE("the tables of one pattern share a grid, under its letters") {
  const Question tables = question("kmp-tables pattern=abab base=1");
  REQUIRE(answer_spaces(tables).size() == 1);
  CHECK(answer_spaces(tables)[0].parts == std::vector<Int>{0, 1, 2});
  const Html fields = html::answer_fields(tables, 3, Lang::en, "1", 0);
  CHECK_HAS(fields, "<th>T[j]</th><td><code>a</code></td><td><code>b</code></td>");
  CHECK_HAS(fields, R"(<tr data-slot="q3c"><th>nextval</th>)");
}

TEST_CASE("an option that is a matrix is drawn as one") {
  Request matrices = request("triplets-matrix");
  matrices.choice = true;
  const Question choice = drawn(matrices, 1);
  const Int right = choice.key[0].as<Choice>().index;
  CHECK(shown_options(choice)[right].matrix == choice.computed[0].grid().rows);
  const std::string text = terminal::question(choice, Lang::en);
  CHECK_HAS(text, "  D. |  ");
  CHECK_LACKS(text, "0; ");
}

TEST_CASE("a formula is set with its variables slanted and its words upright") {
  CHECK(html::typeset("floor(k/3)-i*n^2").str() ==
        R"(<span class="math">floor(<i>k</i>/3) − <i>i</i>·<i>n</i>²</span>)");
  CHECK_LACKS(html::typeset("⌊k/3+1⌋"), "frac");
}
