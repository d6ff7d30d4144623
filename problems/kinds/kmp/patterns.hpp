#pragma once

#include "problems/kinds/conventions.hpp"

/// Drawing patterns: shared by the kinds about KMP and matching.
namespace dsdrill::kinds {

inline constexpr Int longest_pattern = 100;
inline constexpr Parameter pattern_parameter{
    .name = "pattern", .about = {"模式串", "the pattern"}, .role = Role::subject};

/// "bf", "next" or "nextval".
inline core::Algorithm algorithm_named(std::string_view word) {
  if (word == "bf") return core::Algorithm::brute_force;
  return word == "next" ? core::Algorithm::next : core::Algorithm::nextval;
}

/// Five equal letters in a row test the eye and not the method.
bool has_long_run(std::u32string_view letters);

/// Letters that keep repeating pieces of their own beginning.
std::u32string repetitive_letters(Random& random, Int length);

/// A pattern with a border of two or more and a fall back along the chain, both before its last
/// character, where next would not show them. It needs six characters, or seven when hard.
void draw_pattern(Draw& draw, Int length);

}  // namespace dsdrill::kinds
