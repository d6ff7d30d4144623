#pragma once

#include "problems/kinds/kmp/kmp_steps.hpp"
#include "problems/kinds/kmp/patterns.hpp"

/// A text and a pattern, and one run of an algorithm on them: shared by the kinds about matching.
namespace dsdrill::kinds {

inline constexpr Int longest_text = 1000;
inline constexpr Parameter text_parameter{
    .name = "text", .about = {"主串", "the text searched"}, .role = Role::subject};
inline constexpr Parameter algorithm_parameter{
    .name = "algorithm",
    .about = {"朴素匹配（bf），或用 next、nextval 的 KMP", "brute force (bf), or KMP with next or nextval"},
    .role = Role::skill,
    .words = "bf next nextval",
    .fallback = "next"};

/// "The text is S = ... and the pattern is T = ..."
Text text_and_pattern(std::u32string_view text, std::u32string_view pattern);

struct MatchRun {
  explicit MatchRun(const Params& params);

  struct Alternative {
    const Method* method;
    core::Algorithm algorithm;
    core::Trace trace;
    bool main;
  };

  /// The runs of the two algorithms that were not asked for.
  [[nodiscard]] std::vector<Alternative> alternatives() const;

  [[nodiscard]] bool is_kmp() const { return algorithm != core::Algorithm::brute_force; }
  [[nodiscard]] std::string_view table_name() const {
    return algorithm == core::Algorithm::next ? "next" : "nextval";
  }
  /// Whether j falls off the front between this pass and another.
  [[nodiscard]] bool falls_off_after(Int pass) const;

  /// Names the strings and the algorithm.
  [[nodiscard]] Text introduction() const;
  /// Where the run ends.
  [[nodiscard]] Text ending() const;
  /// What the algorithm does on a mismatch.
  [[nodiscard]] Text method() const;
  [[nodiscard]] Text describe(Int pass, Int base) const;
  [[nodiscard]] MatchMotion motion(Int base) const { return {text, pattern, algorithm, base}; }
  /// The table, then the first `count` passes as a figure and in words.
  void explain(Document& solution, Int base, Int count) const;

  std::u32string text;
  std::u32string pattern;
  core::Algorithm algorithm;
  NextBy by;
  core::Trace trace;
  std::vector<core::Pass> passes;
};

}  // namespace dsdrill::kinds
