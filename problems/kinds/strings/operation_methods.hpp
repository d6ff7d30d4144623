#pragma once

#include "problems/model/kind.hpp"

/// The wrong ideas of the string operations.
namespace dsdrill::kinds {

inline constexpr Method blanks_uncounted{
    "blanks-not-counted",
    {"没有把空格算作字符", "left out the blanks"},
    {"空格和字母一样占一个位置。", "A blank takes a position like any letter."}};
inline constexpr Method whole_words{
    "whole-words-only",
    {"漏掉了单词内部的匹配", "missed a match inside a word"},
    {"匹配按字符进行，与单词边界无关。", "Matching goes by characters, not by words."}};
inline constexpr Method first_only{"first-match-only",
                                   {"只替换了第一处", "replaced only the first occurrence"},
                                   {"Replace 替换每一处。", "Replace changes every occurrence."}};
inline constexpr Method length_as_end{"length-as-end",
                                      {"把 len 当成了结束位置", "taken len for the end position"},
                                      {"len 是字符的个数。", "len is a number of characters."}};
inline constexpr Method insert_after{"inserted-after",
                                     {"插在了位置 pos 的字符之后", "inserted after character pos"},
                                     {"StrInsert 插在它之前。", "StrInsert puts the string before it."}};
inline constexpr Method uncut{
    "not-cut",
    {"没有截断 Concat 的结果", "kept the whole result of Concat"},
    {"定长存储只留得下前 maxlen 个字符。", "Fixed-length storage keeps only the first maxlen characters."}};
inline constexpr Method by_length{"compared-by-length",
                                  {"按长度比较了两个串", "compared the strings by length"},
                                  {"先看第一个不同的字符，都相同时才比长度。",
                                   "The first differing character decides; length, only if there is none."}};
inline constexpr Method sign_reversed{
    "sign-reversed",
    {"把符号弄反了", "reversed the sign"},
    {"s 较小时结果为负。", "The result is negative when s is the smaller."}};

inline constexpr Method search_from_start{
    "pos-ignored",
    {"从串的开头找起了", "searched from the start of the string"},
    {"pos 之前开始的匹配不算。", "A match that starts before pos does not count."}};
inline constexpr Method place_from_pos{
    "counted-from-pos",
    {"从 pos 处重新计数了", "counted the position from pos"},
    {"位置仍从串的开头算起。", "Positions still count from the start of the string."}};
inline constexpr Method quotes_counted{
    "quotes-counted",
    {"把引号也算作字符了", "counted the quotes"},
    {"引号只是界限，不属于串。", "They only mark where the string starts and ends."}};
inline constexpr Method overwritten{
    "overwritten-for-inserted",
    {"用 t 盖掉了原有的字符", "written t over the characters that were there"},
    {"StrInsert 不删除字符，后面的字符依次后移。", "StrInsert removes nothing: the rest moves along."}};
inline constexpr Method room_for_end_mark{
    "cut-one-short",
    {"截断时少留了一个字符", "kept one character too few at the cut"},
    {"maxlen 个位置都存字符，不用给结束符留位置。",
     "All maxlen places hold characters: none is kept for an end mark."}};
inline constexpr Method outer_call_left_out{
    "outer-call-left-out",
    {"没有做最外层的操作", "stopped before the outermost operation"},
    {"内层的结果还要交给外层。", "The inner result is only an argument of the outer call."}};
inline constexpr Method start_miscounted{
    "start-miscounted",
    {"数错了起点的位置", "miscounted where the piece starts"},
    {"先给每个字符编上号，再从 pos 取起。", "Number the characters first, and then take them from pos."}};
inline constexpr Method end_of_match{
    "end-for-start",
    {"写的是匹配结束之后的位置", "given the position after the match"},
    {"Index 是 t 的第一个字符的位置。", "Index is where the first character of t stands."}};

}  // namespace dsdrill::kinds
