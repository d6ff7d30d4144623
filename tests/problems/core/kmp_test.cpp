#include "problems/core/kmp.hpp"

#include "tests/problems/core/definitions.hpp"

using namespace dsdrill::core;
using namespace dsdrill::test;
using dsdrill::Random;

namespace {

Int longest_border(const Word& text) {
  Int length = std::ssize(text) - 1;
  while (!is_border(text, length)) --length;
  return length;
}

}  // namespace

TEST_CASE("KMP tables follow their definitions") {
  for_all([](Random& random, Int size) {
    const Word pattern = word(random, size);
    const Int base = random.between(0, 1);
    for (Int j = 0; j < size; ++j) {
      holds(partial_match(pattern)[j] == longest_border(pattern.substr(0, j + 1)));
      holds(failure_table(pattern)[j] == longest_border(pattern.substr(0, j + 1)) - 1);
      holds(next_table(pattern, base)[j] == slow_target(pattern, j, false) + base);
      holds(nextval_table(pattern, base)[j] == slow_target(pattern, j, true) + base);
      holds(slides(next_table(pattern, base), base)[j] == j - slow_target(pattern, j, false));
    }
  });
}
