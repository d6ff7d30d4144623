#include "problems/kinds/matching/occurrence_draw.hpp"

#include <algorithm>

#include "common/text/unicode.hpp"
#include "problems/core/kmp.hpp"
#include "problems/kinds/kmp/patterns.hpp"
#include "problems/kinds/matching/match_draw.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Int odds_of_no_match = 12;

/// Adds false starts up to exactly this length.
void pad_to(Random& random, std::u32string& text, std::u32string_view pattern, Int length) {
  while (std::ssize(text) < length) text += false_start(random, pattern);
  text.resize(length);
}

/// Changes the last letter of each occurrence that starts from `from` and before `to`.
void spoil(Random& random, std::u32string& text, std::u32string_view pattern, std::size_t from,
           std::size_t to) {
  for (std::size_t start = text.find(pattern, from); start < to; start = text.find(pattern, start + 1))
    text[start + pattern.size() - 1] = stray_letter(random, pattern, pattern.back());
}

}  // namespace

void draw_match_index(Draw& draw) {
  constexpr Int most_attempts = 20;
  const Int base = draw.base();
  const std::u32string pattern = draw_short_pattern(draw, draw.within({3, 4}, {4, 4}, {5, 5}));
  if (draw.pinned("text")) {
    const Int length = std::ssize(to_u32(draw.params.text("text")));
    draw.number("pos", base + (draw.easy() ? 0 : draw.random.between(0, length * 2 / 3)));
    return;
  }
  // Unless it is easy, an occurrence starts before pos, and when hard it reaches past pos.
  std::u32string text = draw.easy() ? std::u32string() : false_start(draw.random, pattern) + pattern;
  const Int inside = draw.hard() ? draw.random.between(1, std::ssize(pattern) - 1) : 0;
  const Int from = std::max<Int>(draw.number("pos", base + std::ssize(text) - inside) - base, 0);
  const Int start = from + draw.within({4, 8}, {5, 9}, {7, 12});
  const bool fails = draw.random.one_in(odds_of_no_match);
  const std::size_t head = std::min<std::size_t>(text.size(), start);
  for (Int attempt = 0; attempt < most_attempts; ++attempt) {
    text.resize(head);
    pad_to(draw.random, text, pattern, start);
    text += pattern;
    spoil(draw.random, text, pattern, from, fails ? text.size() : static_cast<std::size_t>(start));
    if (fails || text.ends_with(pattern)) break;  // or a spoiled letter was one of the match
  }
  if (!fails) {
    text += false_start(draw.random, pattern);
    text += draw.hard() ? pattern : false_start(draw.random, pattern);
  }
  draw.text("text", to_utf8(text));
}

void draw_match_all(Draw& draw) {
  draw.base();
  const Int length = draw.within({3, 4}, {3, 5}, {4, 5});
  while (!draw.pinned("pattern") && !draw.pinned("text")) {
    const std::u32string tried = short_pattern(draw.random, length);
    if (core::partial_match(tried).back() > 0) draw.text("pattern", to_utf8(tried));
  }
  const std::u32string pattern = draw_short_pattern(draw, length);
  const std::u32string overlapping = pattern.substr(core::partial_match(pattern).back());

  const Int more = draw.by_level<Int>(1, 2, 4);
  const Int overlap_at = draw.random.between(1, more);
  std::u32string text;
  pad_to(draw.random, text, pattern, draw.random.between(1, 4));
  text += pattern;
  for (Int k = 1; k <= more; ++k) {
    if (k == overlap_at || draw.random.one_in(3)) {
      text += overlapping;
    } else {
      text += false_start(draw.random, pattern) + pattern;
    }
  }
  pad_to(draw.random, text, pattern, std::max<Int>(std::ssize(text) + 1, draw.by_level<Int>(11, 16, 25)));
  if (draw.random.one_in(odds_of_no_match)) spoil(draw.random, text, pattern, 0, text.size());
  draw.text("text", to_utf8(text));
}

}  // namespace dsdrill::kinds
