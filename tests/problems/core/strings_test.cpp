#include "problems/core/strings.hpp"

#include <set>

#include "tests/problems/core/definitions.hpp"

using namespace dsdrill::core;
using namespace dsdrill::test;
using dsdrill::Random;

TEST_CASE("string operations agree with the standard library's") {
  for_all([](Random& random, Int size) {
    const Word s = word(random, size);
    const Word t = word(random, random.between(1, 3));
    const Int pos = random.between(1, size);
    const Int len = random.between(0, size - pos + 1);
    holds(s.substr(0, pos - 1) + substring(s, pos, len) + s.substr(pos - 1 + len) == s);
    holds(insert(erase(s, pos, len), pos, substring(s, pos, len)) == s);
    holds(index(s, t, pos) == static_cast<Int>(s.find(t, pos - 1) + 1));
    holds((compare(s, t) <=> 0) == (s <=> t));
    Word replaced = s;
    for (std::size_t at = replaced.find(t); at != Word::npos; at = replaced.find(t, at + 2))
      replaced.replace(at, t.size(), U"aa");
    holds(replace(s, t, U"aa") == replaced);
    for (Int length = 1; length <= size; ++length) {
      std::set<Word> different;
      for (Int start = 0; start + length <= size; ++start) different.insert(s.substr(start, length));
      holds(distinct_substrings(s)[length - 1] == std::ssize(different));
    }
  });
  CHECK_FALSE(concat(U"ab", U"cd", 4).cut);
  CHECK(concat(U"ab", U"cd", 3).cut);
  CHECK(compare(U"ab", U"abcd") == -2);
  CHECK_THROWS_AS(substring(U"abc", 2, 3), std::out_of_range);
  CHECK_THROWS_AS(substring(U"abc", 4, 0), std::out_of_range);
  CHECK_THROWS_AS(replace(U"abc", U"", U"x"), std::invalid_argument);
}
