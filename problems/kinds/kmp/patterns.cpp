#include "problems/kinds/kmp/patterns.hpp"

#include <algorithm>
#include <array>

#include "common/text/unicode.hpp"
#include "problems/core/kmp.hpp"

namespace dsdrill::kinds {
namespace {

/// A fall back that ends at a border of at least `least`.
bool falls_back(const std::vector<Int>& pm, Int least) {
  return std::ranges::adjacent_find(pm, [&](Int before, Int after) {
           return before > 0 && after <= before && after >= least;
         }) != pm.end();
}

}  // namespace

bool has_long_run(std::u32string_view letters) {
  constexpr Int longest = 4;
  Int run = 1;
  for (std::size_t k = 1; k < letters.size() && run <= longest; ++k)
    run = letters[k] == letters[k - 1] ? run + 1 : 1;
  return run > longest;
}

std::u32string repetitive_letters(Random& random, Int length) {
  constexpr Int usual_longest = 20;
  constexpr Int longest_copy = 4;
  std::array abc{U'a', U'b', U'c'};
  if (random.one_in(2)) random.shuffle(abc);
  const std::array alphabet{abc[0], abc[0], abc[1], abc[1], abc[2], U'd'};
  std::u32string letters(length, abc[0]);
  for (Int end = 1; end < length;) {
    letters[end++] = random.pick(alphabet);
    const Int copied = std::min(std::min(end, length - end), random.between(-1, longest_copy));
    for (Int k = 0; k < copied; ++k) letters[end++] = letters[k];
  }
  return has_long_run(letters) && length <= usual_longest ? repetitive_letters(random, length) : letters;
}

void draw_pattern(Draw& draw, Int length) {
  const Int least_after_fall = draw.by_level<Int>(0, 1, 2);
  while (!draw.pinned("pattern")) {
    const std::u32string pattern = repetitive_letters(draw.random, length);
    const std::vector<Int> pm = core::partial_match(std::u32string_view(pattern).substr(0, length - 1));
    if (std::ranges::max(pm) >= 2 && falls_back(pm, least_after_fall)) draw.text("pattern", to_utf8(pattern));
  }
}

}  // namespace dsdrill::kinds
