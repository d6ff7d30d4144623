#include "tests/support/checks.hpp"
#include "tests/support/formulas.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("packed-inverse-formula: keys") {
  for (const auto& [spec, order, base, array_base] : every_convention()) {
    const Question asked = question("packed-inverse-formula " + spec);
    const core::PackedLayout layout(core::Shape::band, order, 9, 1);
    for (Int slot = 0; slot < layout.size(); ++slot) {
      const core::Cell cell = layout.cell(slot).value();
      Point point(0, 0, cell.i + base, 0);
      point['k'] = slot + array_base;
      CHECK(key_at(asked, point, 0) == cell.i + base);
      CHECK(key_at(asked, point, 1) == cell.j + base);
    }
  }
}

TEST_CASE("packed-inverse-formula: answers") {
  const auto marks = [](const char* spec, const char* i, const char* j) {
    return mark_question(question(fmt::format("packed-inverse-formula {}", spec)), {i, j}, Scoring::partial);
  };
  for (const auto& [i, j] :
       {std::pair{"k/3+1", "k%3+k/3"}, {"i=⌈(k+1)/3⌉", "j=k-2(i-1)"}, {"[k/3]+1", "k mod 3+i-1"}}) {
    for (const Mark& marked : marks("array-base=1", i, j)) CHECK(marked.verdict == Verdict::correct);
  }
  const std::vector<Mark> from_0 = marks("array-base=0", "k/3+1", "k-2i+3");
  CHECK(from_0[0].verdict == Verdict::wrong);
  CHECK_HAS(from_0[0].feedback.en, "For k = 2 the value is 2; yours gives 1.");
  CHECK(from_0[1].verdict == Verdict::correct);
}

TEST_CASE("packed-inverse-formula: a rounding is not undone by C's division inside it") {
  // Each of the wrong ones puts B's first element in row 2.
  const auto row_is_right = [](const char* spec, const char* row) {
    return mark_question(question(spec), {row, ""}, Scoring::deduct)[0].verdict == Verdict::correct;
  };
  CHECK(row_is_right("packed-inverse-formula", "⌈(k+2)/3⌉"));
  CHECK_FALSE(row_is_right("packed-inverse-formula", "⌈(k+1)/3⌉+1"));
  CHECK_FALSE(row_is_right("packed-inverse-formula array-base=1", "ceil(k/3)+1"));
  CHECK_FALSE(row_is_right("packed-inverse-formula array-base=1", "⌊k/3+2/3⌋+1"));
}
