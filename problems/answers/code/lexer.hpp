#pragma once

#include <vector>

#include "problems/answers/reading/typed.hpp"

namespace dsdrill::c {

struct Word {
  enum class Type { number, name, sign, end };
  Type type;
  Typed text;    ///< a sign in C's own spelling
  Typed source;  ///< the text from here on
};

/// Without blanks and comments. The last is `end`. Throws Unreadable.
std::vector<Word> words_of(Typed text);

}  // namespace dsdrill::c
