#pragma once

#include "problems/kinds/conventions.hpp"

/// Explaining a pattern's tables: shared by the kinds about KMP and matching.
namespace dsdrill::kinds {

/// The pattern over its positions, to which rows of tables can be added.
Grid pattern_grid(std::u32string_view pattern, Int base);

/// Why PM has its value for the first `length` characters.
Text border_reason(std::u32string_view pattern, Int length);
/// Why next and nextval have theirs at `place`, counted from 0.
Text next_reason(std::u32string_view pattern, Int base, Int place);
Text nextval_reason(std::u32string_view pattern, Int base, Int place);

/// 王道 finds next by moving PM; 严蔚敏 finds each entry from the one before.
enum class NextBy { shifting, recurrence };

inline NextBy next_by(const Params& params) {
  return params.is("book", "严蔚敏") ? NextBy::recurrence : NextBy::shifting;
}

/// How next is found, in a sentence or two.
Text next_method(Int base, NextBy by);

void explain_pm(Document& solution, std::u32string_view pattern);
/// From the beginning: by shifting, PM comes first.
void explain_next(Document& solution, std::u32string_view pattern, Int base, NextBy by);
/// Follows explain_next.
void explain_nextval(Document& solution, std::u32string_view pattern, Int base);

/// Two strings one above the other, each followed by its name, on lines of their own.
Text stacked(std::u32string_view upper, const Text& upper_name, std::u32string_view lower,
             const Text& lower_name);

inline constexpr Method used_next{
    "next-for-nextval",
    {"用了 next 而不是 nextval", "used next instead of nextval"},
    {"若 T[j] = T[next[j]]，这次比较必然再失配，应取 nextval[next[j]]。",
     "Where T[j] = T[next[j]] that comparison must fail again, so take nextval[next[j]]."}};
inline constexpr Method used_nextval{
    "nextval-for-next",
    {"用了 nextval 而不是 next", "used nextval instead of next"},
    {"next 只看最长相等前后缀，不做修正。", "next depends only on the longest border, with no correction."}};

/// Follows the name of a table in a question: nextval is explained, and next needs nothing.
constexpr Phrase table_gloss(bool nextval) {
  return nextval ? Phrase{"（修正后的 next）", " (the improved next)"} : Phrase{};
}

}  // namespace dsdrill::kinds
