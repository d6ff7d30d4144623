#pragma once

#include <rapidcheck.h>

#include "common/random.hpp"
#include "tests/support/catch.hpp"

/// The core library is tested against slow implementations written from the definitions.
namespace dsdrill::test {

using Word = std::u32string;

/// rapidcheck supplies and shrinks a size and a seed, from which the property builds its own input.
inline void for_all(void (*property)(Random&, Int)) {
  CHECK(rc::check([&] {
    const int size = *rc::gen::inRange(1, 15);
    Random random(*rc::gen::resize(100, rc::gen::arbitrary<unsigned>()));
    property(random, size);
  }));
}

inline void holds(bool condition) { RC_ASSERT(condition); }

inline Word word(Random& random, Int length) {
  Word text;
  while (std::ssize(text) < length) text += random.pick({U'a', U'a', U'b', U'串'});
  return text;
}

inline bool is_border(const Word& text, Int length) {
  return text.substr(0, length) == text.substr(text.size() - length);
}

/// The longest border of what matched whose next character is not the one that just failed.
inline Int slow_target(const Word& pattern, Int j, bool improved) {
  Int length = j - 1;
  while (length >= 0 &&
         !(is_border(pattern.substr(0, j), length) && (!improved || pattern[length] != pattern[j])))
    --length;
  return length;
}

}  // namespace dsdrill::test
