#pragma once

#include "problems/kinds/matching/match_run.hpp"

/// Explaining a student's list of the comparisons in each pass.
namespace dsdrill::kinds {

inline constexpr Method prefix_recounted{
    "known-prefix-recounted",
    {"把已知匹配的前缀又比较了一遍", "compared the prefix that was known to match again"},
    {"滑动之后直接从新的 j 开始比较。", "After a slide, comparing starts at the new j."}};
inline constexpr Method mismatch_uncounted{
    "mismatch-not-counted",
    {"没有算失配的那次比较", "left out the comparisons that fail"},
    {"不相等也是比较了一次才知道的。", "It takes a comparison to find a mismatch."}};
inline constexpr Method off_front_counted{
    "step-off-front-counted",
    {"把 j 退到开头之前的那一步也算上了", "counted the step in which j falls off the front"},
    {"那一步没有比较任何字符。", "That step compares no characters."}};

/// A miscount that fits every wrong pass, or else a wrong jump. Positions are shown from `base`.
std::vector<Finding> examine_passes(const MatchRun& run, Int base, const std::vector<Int>& counts);

/// Whether the counts are those of a right run with one wrong entry in its table.
bool follows_wrong_jump(const MatchRun& run, const std::vector<Int>& counts);

}  // namespace dsdrill::kinds
