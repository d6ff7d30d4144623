#pragma once

#include "problems/kinds/patterns.hpp"

/// A text and a pattern, and one run of an algorithm on them: shared by the kinds about matching.
namespace dsdrill::kinds {

inline constexpr Int longest_text = 1000;
inline constexpr Parameter text_parameter{"text", {"主串", "the text searched"}, Role::subject};
inline constexpr Parameter algorithm_parameter{
    "algorithm",
    {"朴素匹配（bf），或用 next、nextval 的 KMP", "brute force (bf), or KMP with next or nextval"},
    Role::skill,
    "bf next nextval",
    0,
    0,
    "next"};

/// "The text is S = ... and the pattern is T = ..."
Text text_and_pattern(std::u32string_view text, std::u32string_view pattern);

/// A pattern with a border; if the text is pinned, a piece of it.
std::u32string draw_short_pattern(Draw& draw, Int length);

/// A beginning of the pattern that breaks off.
std::u32string false_start(Random& random, std::u32string_view pattern);

/// Draws the algorithm, a pattern, and a text in which false starts come before the match.
void draw_run(Draw& draw);

inline constexpr Phrase run_levels{
    "易：模式串 4 个字符，1 段干扰；中：5–6 个，2 段；难：6–8 个，3–4 段",
    "easy: a pattern of 4 and one false start; medium: 5-6 and two; hard: 6-8 and three or four"};

struct MatchRun {
  explicit MatchRun(const Params& params);

  struct Alternative {
    const Method* method;
    core::Trace trace;
    bool main;
  };

  /// The runs of the two algorithms that were not asked for.
  [[nodiscard]] std::vector<Alternative> alternatives() const;

  /// Names the strings and the algorithm.
  [[nodiscard]] Text introduction() const;
  /// What counts as a comparison, and where the run ends.
  [[nodiscard]] Text counting_rules() const;
  /// What the algorithm does on a mismatch.
  [[nodiscard]] Text method() const;
  [[nodiscard]] Text describe(Int pass, Int base) const;
  /// The table, then the first `count` passes as a figure and in words.
  void explain(Document& solution, Int base, Int count) const;

  std::u32string text;
  std::u32string pattern;
  core::Algorithm algorithm;
  core::Trace trace;
  std::vector<core::Pass> passes;
};

}  // namespace dsdrill::kinds
