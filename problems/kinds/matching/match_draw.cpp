#include "problems/kinds/matching/match_draw.hpp"

#include <algorithm>
#include <span>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "problems/core/kmp.hpp"
#include "problems/kinds/kmp/patterns.hpp"

namespace dsdrill::kinds {
namespace {

/// Runs the algorithm on a text that does not exist yet: each character is chosen when it is first compared.
void lay_text(Random& random, Course& course, Int mismatches) {
  const std::u32string& pattern = course.pattern;
  const Int length = std::ssize(pattern);
  std::u32string& text = course.text;
  text.clear();
  course.passes.clear();
  for (Int offset = 0, first_j = 0;;) {
    const Int first_new = std::ssize(text) - offset;
    const Int fails_at =
        std::ssize(course.passes) < mismatches ? random.between(first_new, length - 1) : length;
    Int j = first_j;
    for (; j < length; ++j) {
      if (j >= first_new) text += j == fails_at ? stray_letter(random, pattern, pattern[j]) : pattern[j];
      if (text[offset + j] != pattern[j]) break;
    }
    course.passes.push_back({offset, first_j, std::min(j + 1, length) - first_j, j < length});
    if (j == length) return;
    offset += course.table.empty() ? 1 : j - course.table[j];
    first_j = course.table.empty() ? 0 : std::max<Int>(course.table[j], 0);
  }
}

/// Every run has a mismatch after a border. With KMP, one pass starts inside the pattern and
/// j falls off the front once at least; with nextval, a corrected entry is used.
bool has_every_trap(const Course& course, bool improved) {
  const auto some_mismatch = [&](auto test) {
    return std::ranges::any_of(course.passes,
                               [&](const core::Pass& pass) { return pass.mismatch && test(pass.last_j()); });
  };
  if (course.table.empty()) return some_mismatch([&](Int j) { return course.next[j] > 0; });
  return some_mismatch([&](Int j) { return course.table[j] > 0; }) &&
         some_mismatch([&](Int j) { return course.table[j] < 0; }) &&
         (!improved || some_mismatch([&](Int j) { return course.table[j] != course.next[j]; }));
}

}  // namespace

std::u32string short_pattern(Random& random, Int length) {
  for (;;) {
    std::u32string pattern = repetitive_letters(random, length);
    const Int border = std::ranges::max(core::partial_match(pattern));
    if (border >= (length > 4 ? 2 : 1) && border < length - 1) return pattern;
  }
}

std::u32string draw_short_pattern(Draw& draw, Int length) {
  if (draw.pinned("text")) {
    const std::u32string text = to_u32(draw.params.text("text"));
    draw.text("pattern", to_utf8(text.substr(draw.random.between(0, std::ssize(text) - length), length)));
  }
  if (!draw.pinned("pattern")) draw.text("pattern", to_utf8(short_pattern(draw.random, length)));
  return draw.params.characters("pattern", longest_pattern);
}

char32_t stray_letter(Random& random, std::u32string_view pattern, char32_t unwanted) {
  char32_t stray = random.pick(pattern);
  if (stray == unwanted) stray = random.pick(pattern);
  while (stray == unwanted) stray = random.pick({U'a', U'b', U'c'});
  return stray;
}

std::u32string false_start(Random& random, std::u32string_view pattern) {
  const Int length = random.between(std::min<Int>(2, std::ssize(pattern) - 1), std::ssize(pattern) - 1);
  std::u32string piece(pattern.substr(0, length));
  if (piece.empty() || random.one_in(2)) piece += stray_letter(random, pattern, pattern[length]);
  return piece;
}

Int Course::comparisons(Int count) const {
  return sum(std::span(passes).first(count), &core::Pass::comparisons);
}

Course draw_course(Draw& draw, Int length, Int mismatches, const std::function<bool(const Course&)>& fits) {
  constexpr Int most_usual_mismatches = 20;
  // Pins may leave nothing that fits, so the search among them is short.
  const Int most_patterns = draw.pinned("pattern") || mismatches > most_usual_mismatches ? 4 : 100;
  constexpr Int texts_for_each = 12;
  const core::Algorithm algorithm = algorithm_named(draw.params.text("algorithm"));
  Course course;
  for (Int attempt = 0; attempt < most_patterns * texts_for_each; ++attempt) {
    if (attempt % texts_for_each == 0) {
      course.pattern = draw.pinned("pattern") ? draw.params.characters("pattern", longest_pattern)
                                              : short_pattern(draw.random, length);
      course.next = core::next_table(course.pattern, 0);
      course.table = core::jump_table(course.pattern, algorithm, 0);
    }
    lay_text(draw.random, course, mismatches);
    if (fits(course) && !has_long_run(course.text)) break;
  }
  draw.text("pattern", to_utf8(course.pattern));
  return course;
}

void draw_run(Draw& draw) {
  const bool brute_force = draw.word("algorithm") == "bf";
  const bool improved = draw.params.is("algorithm", "nextval");
  const Int length = draw.within({4, 4}, {5, 6}, {6, 8});
  if (draw.pinned("text")) {
    draw_short_pattern(draw, length);
    return;
  }
  const bool found = draw.word("found", draw.easy() ? "yes" : "yes yes yes yes no") == "yes";
  const Int passes =
      brute_force ? draw.within({4, 7}, {6, 10}, {9, 14}) : draw.within({3, 6}, {4, 7}, {5, 9});
  const Int least = brute_force ? draw.by_level<Int>(9, 14, 21) : draw.by_level<Int>(8, 11, 16);
  Course course = draw_course(draw, length, passes - 1, [&](const Course& tried) {
    return std::ssize(tried.passes) == passes &&
           is_like_work(tried.comparisons(passes) - (found ? 0 : 1), least) &&
           has_every_trap(tried, improved);
  });
  if (!found) course.text.pop_back();
  for (Int tail = found ? draw.random.between(1, 3) : 0; tail > 0; --tail)
    course.text += draw.random.pick(course.pattern);
  draw.text("text", to_utf8(course.text));
}

}  // namespace dsdrill::kinds
