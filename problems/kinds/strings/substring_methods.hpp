#pragma once

#include "problems/kinds/conventions.hpp"

/// What the kinds that count substrings or characters share.
namespace dsdrill::kinds {

inline constexpr Parameter empty_parameter =
    flag_parameter("empty", {"是否计入空串", "whether the empty string counts"}, "yes");

inline constexpr Method empty_forgotten{"empty-forgotten",
                                        {"漏掉了空串", "left out the empty string"},
                                        {"本题把空串算作子串，要加 1。", "This question counts it: add 1."}};
inline constexpr Method empty_counted{
    "empty-counted",
    {"把空串也算上了", "counted the empty string"},
    {"本题只数非空子串。", "This question counts non-empty substrings only."}};
inline constexpr Method single_characters{"characters-only",
                                          {"只数了单个字符", "counted only the single characters"},
                                          {"各种长度的子串都要数。", "Substrings of every length count."}};
inline constexpr Method one_length_short{"one-short-each-length",
                                         {"用了 n(n-1)/2", "used n(n-1)/2"},
                                         {"长度为 k 的子串有 n-k+1 个，合计 n(n+1)/2。",
                                          "There are n-k+1 substrings of length k, n(n+1)/2 in all."}};
inline constexpr Method whole_forgotten{
    "whole-forgotten",
    {"漏掉了 S 本身", "left out S itself"},
    {"本题把 S 本身也算作子串。", "This question counts it as a substring."}};
inline constexpr Method ends_in_any_order{
    "ends-in-any-order",
    {"让起点和终点各自任取了", "chosen the start and the end independently"},
    {"终点不能在起点之前。", "A substring cannot end before it starts."}};
inline constexpr Method half_forgotten{"half-forgotten",
                                       {"求和时忘了除以 2", "summed the series without halving"},
                                       {"1 + 2 + … + n = n(n+1)/2。", "1 + 2 + … + n = n(n+1)/2."}};
inline constexpr Method end_mark_counted{
    "end-mark-counted",
    {"把串尾的结束符也算作字符了", "counted a mark at the end of the string"},
    {"C 语言的 '\\0' 不是串中的字符。", "C's '\\0' is not a character of the string."}};

}  // namespace dsdrill::kinds
