#pragma once

#include "problems/model/kind.hpp"

/// The mistakes of working in another convention, which kinds list and marking also looks for by itself.
namespace dsdrill {

inline constexpr Method counted_from_0{"other-base",
                                       {"按从 0 开始的约定作答了", "counted from 0"},
                                       {"本题从 1 开始计数。", "This question counts from 1."}};
inline constexpr Method counted_from_1{"other-base",
                                       {"按从 1 开始的约定作答了", "counted from 1"},
                                       {"本题从 0 开始计数。", "This question counts from 0."}};

constexpr const Method* other_base(Int base) { return base == 1 ? &counted_from_0 : &counted_from_1; }

inline constexpr Method other_array_base{
    "other-array-base",
    {"弄错了数组 B 的起始下标", "started the array B at the wrong index"},
    {"下标 = 前面的元素个数 + B 的起始下标。",
     "The index is the number of elements before, plus B's first index."}};
inline constexpr Method other_order{"other-order",
                                    {"把行优先和列优先弄反了", "confused row-major with column-major order"},
                                    {"行优先是存完一行再存下一行，列优先是存完一列再存下一列。",
                                     "Row-major finishes a row before the next; column-major, a column."}};
inline constexpr Method header_added{
    "header-added",
    {"多加了表头", "added a header"},
    {"本题只要非零元的三元组。", "This question asks only for the non-zeros' triplets."}};
inline constexpr Method header_missing{"header-missing",
                                       {"漏掉了表头", "left out the header"},
                                       {"本题的第一个三元组是（行数，列数，非零元个数）。",
                                        "Here the first triplet is (rows, columns, non-zeros)."}};

/// Whether a method is right in another book.
constexpr bool is_other_convention(const Method& method) {
  return method.id == counted_from_0.id || method.id == other_array_base.id || method.id == other_order.id ||
         method.id == header_added.id || method.id == header_missing.id;
}

}  // namespace dsdrill
