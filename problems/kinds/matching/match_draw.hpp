#pragma once

#include <functional>

#include "problems/model/kind.hpp"

/// Drawing a text and a pattern: shared by the kinds about matching.
namespace dsdrill::kinds {

/// Letters with a border somewhere, but not one letter over and over.
std::u32string short_pattern(Random& random, Int length);

/// Such a pattern; if the text is pinned, a piece of it.
std::u32string draw_short_pattern(Draw& draw, Int length);

/// A letter other than `unwanted`, usually one of the pattern's.
char32_t stray_letter(Random& random, std::u32string_view pattern, char32_t unwanted);

/// A beginning of the pattern that breaks off.
std::u32string false_start(Random& random, std::u32string_view pattern);

/// A text that ends in its first match, and the passes that lead there.
struct Course {
  std::u32string pattern;
  std::vector<Int> next;   ///< from 0
  std::vector<Int> table;  ///< that the algorithm uses, from 0; empty for brute force
  std::u32string text{};
  std::vector<core::Pass> passes{};

  /// In the first `count` passes.
  [[nodiscard]] Int comparisons(Int count) const;
};

/// Draws the pattern, and makes a text pass by pass so that `mismatches` or more come before the match. Gives
/// one that `fits`, unless the pins rule that out. The algorithm must be set, and the text must not.
Course draw_course(Draw& draw, Int length, Int mismatches, const std::function<bool(const Course&)>& fits);

/// Draws the algorithm, whether the match succeeds, and a pattern and text with the same traps for all.
void draw_run(Draw& draw);

/// `least` is the fewest comparisons at a level. Twice as many are the most.
inline bool is_like_work(Int comparisons, Int least) {
  return comparisons >= least && comparisons <= 2 * least;
}

}  // namespace dsdrill::kinds
