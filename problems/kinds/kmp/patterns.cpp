#include "problems/kinds/kmp/patterns.hpp"

#include <algorithm>
#include <array>

#include "common/text/unicode.hpp"

namespace dsdrill::kinds {
namespace {

/// What the borders of a pattern hold for the student.
struct Traps {
  Int longest = 0;
  Int longest_after_fall = -1;  ///< -1 if no border ever falls back
  bool overlap = false;

  /// Notes the `border` of the prefix of this length, which follows one of `before`.
  void note(Int length, Int before, Int border) {
    longest = std::max(longest, border);
    if (before > 0 && border <= before)
      longest_after_fall = std::max(longest_after_fall, std::min<Int>(border, 2));
    overlap = overlap || 2 * border > length;
  }
};

/// Adds letters one by one, never making a trap that is not `wanted`. Returns whether it has them all.
bool grow_pattern(Random& random, std::u32string& pattern, std::vector<Int>& pm, const Traps& wanted) {
  std::array abc{U'a', U'b', U'c'};
  if (random.one_in(2)) random.shuffle(abc);
  const std::array alphabet{abc[0], abc[0], abc[1], abc[1], abc[2], U'd'};
  const auto has_all = [&](const Traps& traps) {
    return traps.longest >= wanted.longest && traps.longest_after_fall == wanted.longest_after_fall &&
           traps.overlap == wanted.overlap;
  };
  pattern[0] = abc[0];
  Traps traps;
  for (Int end = 1; end < std::ssize(pattern);) {
    if (end + 1 == std::ssize(pattern) && !has_all(traps)) return false;
    const Int before = pm[end - 1];
    const bool wants_fall = traps.longest_after_fall < wanted.longest_after_fall && before >= 2;
    if (wants_fall && random.one_in(2)) {
      pattern[end] = pattern[pm[before - 1]];
    } else {
      pattern[end] = end > 1 && random.one_in(2) ? pattern[before] : random.pick(alphabet);
    }
    Int border = before;
    while (border > 0 && pattern[end] != pattern[border]) border = pm[border - 1];
    if (pattern[end] == pattern[border]) ++border;
    Traps with_it = traps;
    with_it.note(end + 1, before, border);
    if (with_it.longest_after_fall > wanted.longest_after_fall || (with_it.overlap && !wanted.overlap))
      continue;
    traps = with_it;
    pm[end++] = border;
  }
  return true;
}

}  // namespace

void check_plan(const Params& params, std::string_view name, bool fact) {
  if (!params.is(name, fact ? "no" : "yes")) return;
  throw ParameterError(name,
                       tr("{0}={1} 与其他参数不符。请删去 {0}。",
                          "{0}={1} does not fit the other parameters. Remove {0}.", name, params.text(name)));
}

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
  constexpr Int longest_without_runs = 20;
  if (draw.pinned("pattern")) return;
  const Traps wanted{.longest = 2, .longest_after_fall = draw.by_level<Int>(0, 1, 2), .overlap = draw.hard()};
  std::u32string pattern(length, U'a');
  std::vector<Int> pm(length, 0);
  while (!grow_pattern(draw.random, pattern, pm, wanted) ||
         (length <= longest_without_runs && has_long_run(pattern))) {
  }
  draw.text("pattern", to_utf8(pattern));
}

}  // namespace dsdrill::kinds
