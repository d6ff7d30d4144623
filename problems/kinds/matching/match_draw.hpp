#pragma once

#include "problems/model/kind.hpp"

/// Drawing a text and a pattern: shared by the kinds about matching.
namespace dsdrill::kinds {

/// A pattern with a border; if the text is pinned, a piece of it.
std::u32string draw_short_pattern(Draw& draw, Int length);

/// A beginning of the pattern that breaks off.
std::u32string false_start(Random& random, std::u32string_view pattern);

/// Draws the algorithm, a pattern, and a text in which false starts come before the match.
void draw_run(Draw& draw);

inline constexpr Phrase run_levels{
    "易：模式串 4 个字符，1 段干扰；中：5–6 个，2 段；难：6–8 个，3–4 段",
    "easy: a pattern of 4 and one false start; medium: 5-6 and two; hard: 6-8 and three or four"};

}  // namespace dsdrill::kinds
