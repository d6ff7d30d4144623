#pragma once

#include "problems/kinds/conventions.hpp"

/// Drawing patterns: shared by the kinds about KMP and matching.
namespace dsdrill::kinds {

inline constexpr Int longest_pattern = 100;
inline constexpr Parameter pattern_parameter{
    .name = "pattern", .about = {"模式串", "the pattern"}, .role = Role::subject};

/// For a kind whose answer is the same in either base.
inline constexpr Parameter shown_base_parameter{
    .name = "base",
    .about = {"表头和解析中的位置从几开始（不影响答案）",
              "where positions start in headings and the solution; the answer is the same"},
    .role = Role::display,
    .words = "0 1",
    .optional = true};

inline Int shown_base(const Params& params) { return params.is("base", "0") ? 0 : 1; }

/// A yes or no that the other parameters settle. It is drawn before them, so that a whole class has the same.
constexpr Parameter plan_parameter(std::string_view name, Phrase about) {
  return {.name = name,
          .about = about,
          .role = Role::convention,
          .words = "yes no",
          .optional = true,
          .steers_draw = true};
}

/// Throws ParameterError if such a parameter is set and is not the `fact`.
void check_plan(const Params& params, std::string_view name, bool fact);

/// Ends a Chinese question that stops at "是". The English has asked its question already.
inline Text how_many(const Document& statement) { return statement.asking({"多少？", ""}, {"（　）。", ""}); }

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
/// character, where next would not show them. All of one level have the same traps: when easy every fall
/// back ends at nothing, and when medium one ends at a single character. When hard one ends at two or more,
/// and only then does a border overlap itself. It needs six characters, seven when medium and nine when hard.
void draw_pattern(Draw& draw, Int length);

}  // namespace dsdrill::kinds
