#include "problems/kinds/matching/match_draw.hpp"

#include <algorithm>

#include "common/text/unicode.hpp"
#include "problems/core/kmp.hpp"
#include "problems/kinds/kmp/patterns.hpp"

namespace dsdrill::kinds {

std::u32string draw_short_pattern(Draw& draw, Int length) {
  if (draw.pinned("text")) {
    const std::u32string text = to_u32(draw.params.text("text"));
    draw.text("pattern", to_utf8(text.substr(draw.random.between(0, std::ssize(text) - length), length)));
  }
  while (!draw.pinned("pattern")) {
    const std::u32string pattern = repetitive_letters(draw.random, length);
    const Int border = std::ranges::max(core::partial_match(pattern));
    if (border >= (length > 4 ? 2 : 1) && border < length - 1) draw.text("pattern", to_utf8(pattern));
  }
  return to_u32(draw.params.text("pattern"));
}

std::u32string false_start(Random& random, std::u32string_view pattern) {
  const Int length = random.between(std::min<Int>(2, std::ssize(pattern) - 1), std::ssize(pattern) - 1);
  std::u32string piece(pattern.substr(0, length));
  const char32_t stray = random.pick({U'a', U'b', U'c'});
  if (stray != pattern[length] && random.one_in(2)) piece += stray;
  return piece;
}

void draw_run(Draw& draw) {
  draw.word("algorithm");
  const std::u32string pattern = draw_short_pattern(draw, draw.within({4, 4}, {5, 6}, {6, 8}));
  std::u32string text;
  for (Int starts = draw.within({1, 1}, {2, 2}, {3, 4}); starts > 0; --starts)
    text += false_start(draw.random, pattern);
  text += pattern;
  for (Int tail = draw.random.between(0, 2); tail > 0; --tail) text += draw.random.pick(pattern);
  draw.text("text", to_utf8(text));
}

}  // namespace dsdrill::kinds
