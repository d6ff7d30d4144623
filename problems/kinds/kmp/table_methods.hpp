#pragma once

#include "problems/model/kind.hpp"

/// The wrong ways of making a pattern's tables. Most can spoil a whole table or a single cell.
namespace dsdrill::kinds {

inline constexpr Method gave_pm{"pm-for-next",
                                {"写成了部分匹配值（PM）表", "given the PM table"},
                                {"next 要把 PM 右移一位；从 1 计数时每项再加 1。",
                                 "For next, move PM one place right, and add 1 when counting from 1."}};
inline constexpr Method gave_next{"next-for-pm",
                                  {"写成了 next 或 nextval 数组", "given next or nextval"},
                                  {"本题的表不右移：每一项都包含当前字符。",
                                   "This table is not shifted: each entry includes its own character."}};
inline constexpr Method gave_failure{
    "failure-for-table",
    {"写成了失效函数（PM - 1）", "given the failure function, PM - 1"},
    {"只有失效函数才把长度减 1。", "Only the failure function takes 1 from each length."}};
inline constexpr Method gave_lengths{"pm-for-failure",
                                     {"写成了前后缀的长度（PM）", "given the borders' lengths, which is PM"},
                                     {"失效函数是 PM - 1。", "The failure function is PM - 1."}};
inline constexpr Method not_shifted{
    "not-shifted",
    {"只改写了 PM 的第一项而没有右移", "written over PM's first entry instead of shifting the table"},
    {"整张表要右移一位，最后一项被挤掉。",
     "The whole table moves one place right, and its last entry drops off."}};
inline constexpr Method own_character{
    "own-character-included",
    {"把 T[j] 本身也算进去了", "included T[j] itself"},
    {"next[j] 只看 T[j] 之前的字符。", "next[j] looks only at the characters before T[j]."}};
inline constexpr Method length_without_one{
    "length-without-one",
    {"把 next[j] 写成了前后缀的长度", "taken the border's length for next[j]"},
    {"从 1 计数时，next[j] 是长度加 1。", "Counting from 1, next[j] is the length plus one."}};
inline constexpr Method one_step{
    "nextval-one-step",
    {"在字符相同时取了 next[next[j]]", "taken next[next[j]] where the characters are equal"},
    {"应取已经修正过的 nextval[next[j]]。", "Take nextval[next[j]], which is already corrected."}};

inline constexpr Method restarted{
    "restart-from-front",
    {"在前后缀接不上时直接从头重来了", "restarted from the front when a border did not extend"},
    {"应沿着链回退，依次尝试更短的相等前后缀。",
     "Fall back along the chain, trying each shorter border in turn."}};
inline constexpr Method dropped_to_zero{
    "drop-to-zero",
    {"在前后缀接不上时直接记为 0 了", "written 0 as soon as a border did not extend"},
    {"更短的前后缀仍可能相等，哪怕只有一个字符。",
     "A shorter border may still fit, even one of a single character."}};
inline constexpr Method shorter_border{"shorter-border",
                                       {"取了较短的相等前后缀", "taken a shorter border than the longest"},
                                       {"从最长的可能长度试起。", "Try the longest possible length first."}};
inline constexpr Method no_overlap{"border-without-overlap",
                                   {"不允许前缀与后缀重叠", "kept the prefix and suffix from overlapping"},
                                   {"两者可以重叠：'aaa' 的最长相等前后缀是 'aa'。",
                                    "They may overlap: the longest border of 'aaa' is 'aa'."}};
inline constexpr Method read_backwards{
    "suffix-backwards",
    {"把后缀倒着读了", "read the suffix backwards"},
    {"前缀和后缀都从左往右读。", "Prefix and suffix are both read from left to right."}};
inline constexpr Method compared_one_too_far{
    "compared-one-too-far",
    {"在循环中拿 T[i] 与 T[j+1] 比较了", "compared T[i] with T[j+1] in the loop"},
    {"j 是长度、下标从 0 开始时应比较 T[j]；j+1 属于失效函数的写法。",
     "With j a length and indices from 0, compare T[j]; j+1 belongs to the failure function."}};

inline constexpr Method extended_unchecked{
    "extended-unchecked",
    {"没有核对新字符就把长度加了 1", "added 1 to the length without checking the new character"},
    {"新字符与前缀的下一个字符相同，长度才加 1。",
     "The length grows only if the new character equals the one after the prefix."}};
inline constexpr Method length_kept{
    "length-kept",
    {"在前后缀接不上时沿用了上一个长度", "kept the last length when the border did not extend"},
    {"后缀必须以新字符结尾，接不上就要回退再比较。",
     "The suffix must end in the new character: fall back and compare again."}};
inline constexpr Method fall_unchecked{
    "fall-back-unchecked",
    {"回退之后没有再比较，就写下了那个长度", "fallen back and written that length without comparing again"},
    {"每回退一次都要再比较：相同则加 1，不同则继续回退。",
     "Compare after each fall back: add 1 if the characters are equal, and fall back again if not."}};
inline constexpr Method fall_extended{
    "fall-back-extended",
    {"回退之后没有核对字符就加了 1", "fallen back and added 1 without checking the character"},
    {"回退后字符相同才加 1；退到开头仍不同，长度就是 0。",
     "Add 1 only if the characters are equal. If they differ even at the front, the length is 0."}};
inline constexpr Method fell_back_once{
    "fell-back-once",
    {"每一格最多只回退了一次", "fallen back only once at each cell"},
    {"要一直回退到字符相同或长度为 0：这里是 while，不是 if。",
     "Go on until the characters are equal or the length is 0: it is a while, not an if."}};
inline constexpr Method fell_by_one{
    "fell-back-by-one",
    {"回退时只是把长度减 1", "fallen back by taking 1 from the length"},
    {"应退到这个前缀自己的最长相等前后缀。", "Fall back to that prefix's own longest border."}};
inline constexpr Method fell_to_wrong_entry{
    "fell-back-to-wrong-entry",
    {"回退时查错了一格", "looked one cell too far when falling back"},
    {"长度为 k 时，要查的是前 k 个字符的最长相等前后缀。",
     "From a length of k, look up the longest border of the first k characters."}};
inline constexpr Method last_character_only{
    "last-character-only",
    {"只比较了前缀和后缀的最后一个字符", "compared only the last characters of prefix and suffix"},
    {"两者的每个字符都要相同。", "Every character of the two must agree."}};
inline constexpr Method border_overlooked{
    "border-overlooked",
    {"漏看了一对相等的前后缀", "overlooked a border"},
    {"每一格都从上一个长度加 1 试起，一直试到 1。",
     "At each cell, try every length from one above the last down to 1."}};
inline constexpr Method not_extended{
    "not-extended",
    {"在字符相同时没有把长度加 1", "left the length as it was where the characters are equal"},
    {"新字符接得上，前缀和后缀就各长一位。",
     "When the new character fits, prefix and suffix both grow by one."}};
inline constexpr Method whole_as_border{
    "whole-as-border",
    {"把整个串当成了它自己的前后缀", "taken the whole string for its own border"},
    {"只算真前缀和真后缀，它们比串本身短。",
     "Only proper prefixes and suffixes count, and they are shorter than the string."}};
inline constexpr Method no_border_too_low{
    "no-border-too-low",
    {"在没有相等前后缀时少写了 1", "written one too few where there is no border"},
    {"没有相等前后缀时，长度是 0 而不是 -1。", "With no border the length is 0, not -1."}};
inline constexpr Method first_entry{
    "first-entry",
    {"写错了第一项", "written the wrong first entry"},
    {"第一项是固定的，与模式串无关。", "The first entry is the same for every pattern."}};
inline constexpr Method one_added{
    "one-added-to-pm",
    {"给每个长度都加了 1", "added 1 to every length"},
    {"PM 就是长度本身，与位置从几开始无关。", "PM is the length itself, wherever positions start."}};
inline constexpr Method left_uncorrected{
    "nextval-not-corrected",
    {"在字符相同时仍保留了 next[j]", "kept next[j] where the characters are equal"},
    {"T[j] 与 T[next[j]] 相同时要取 nextval[next[j]]。",
     "Where T[j] equals T[next[j]], take nextval[next[j]]."}};
inline constexpr Method corrected_needlessly{
    "nextval-corrected-needlessly",
    {"在字符不同时也做了修正", "corrected next[j] where the characters differ"},
    {"只有 T[j] 与 T[next[j]] 相同时才修正。", "Correct it only where T[j] equals T[next[j]]."}};
inline constexpr Method unequal_to_front{
    "nextval-not-kept",
    {"在字符不同时退回了开头，而没有保留 next[j]",
     "gone back to the front where the characters differ, instead of keeping next[j]"},
    {"T[j] 与 T[next[j]] 不同时，nextval[j] 就是 next[j]。",
     "Where T[j] differs from T[next[j]], nextval[j] is next[j]."}};
inline constexpr Method equal_to_front{
    "nextval-to-front",
    {"在字符相同时直接退回了开头", "gone straight back to the front where the characters are equal"},
    {"应取 nextval[next[j]]，它不一定在开头。", "Take nextval[next[j]], which need not be the front."}};
inline constexpr Method compared_with_neighbour{
    "nextval-compared-neighbour",
    {"拿 T[j] 与它前一个字符比较了", "compared T[j] with the character before it"},
    {"应与 T[next[j]] 比较。", "Compare it with T[next[j]]."}};
inline constexpr Method compared_beside_next{
    "nextval-compared-beside",
    {"比较时把 T[next[j]] 的位置数错了一位", "looked up T[next[j]] one place off"},
    {"next[j] 与 j 用同一种编号。", "next[j] is numbered in the same way as j."}};
inline constexpr Method test_reversed{
    "nextval-test-reversed",
    {"把“相同”和“不同”两种情况弄反了", "exchanged the cases of equal and different characters"},
    {"相同时取 nextval[next[j]]，不同时保留 next[j]。",
     "Take nextval[next[j]] if they are equal, and keep next[j] if not."}};

}  // namespace dsdrill::kinds
