#pragma once

#include "problems/kind.hpp"

/// The conventions that kinds of several topics share, and the mistakes of confusing them.
namespace dsdrill::kinds {

using Role = Parameter::Role;

constexpr Parameter base_parameter(Role role = Role::convention) {
  return {"base", {"位置或矩阵下标从几开始", "where positions or matrix indices start"}, role, "0 1", 0, 0,
          "1"};
}

constexpr Parameter order_parameter(Role role = Role::convention) {
  return {"order", {"行优先或列优先", "row-major or column-major"}, role, "row column", 0, 0, "row"};
}

inline constexpr Parameter array_base_parameter{
    "array-base",
    {"一维数组的下标从几开始", "where the packed array's indices start"},
    Role::convention,
    "0 1",
    0,
    0,
    "0"};

constexpr Parameter number_parameter(std::string_view name, Phrase about, Int low, Int high,
                                     bool optional = false) {
  return {name, about, Role::content, "", low, high, "", optional};
}

constexpr Parameter flag_parameter(std::string_view name, Phrase about, std::string_view fallback) {
  return {name, about, Role::convention, "yes no", 0, 0, fallback};
}

inline core::Order order_named(std::string_view word) {
  return word == "row" ? core::Order::row : core::Order::column;
}

constexpr Phrase order_phrase(core::Order order) {
  return order == core::Order::row ? Phrase{"行优先", "row-major"} : Phrase{"列优先", "column-major"};
}

/// What the order keeps together.
constexpr Phrase line_phrase(core::Order order) {
  return order == core::Order::row ? Phrase{"行", "row"} : Phrase{"列", "column"};
}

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
inline constexpr Method one_line_too_many{
    "one-line-too-many",
    {"多算了一整行（列）", "counted one full row or column too many"},
    {"元素所在的那一行（列）不是完整的，只算它前面的部分。",
     "Of the element's own row or column, only the part before it counts."}};

inline std::vector<Int> plus(std::vector<Int> numbers, Int amount) {
  for (Int& number : numbers) number += amount;
  return numbers;
}

/// A formula with a constant added: "i+j", "i+j-1".
inline std::string plus(std::string formula, Int amount) {
  return amount == 0 ? std::move(formula) : fmt::format("{}{:+}", formula, amount);
}

/// The same formula for the transposed matrix.
inline std::string transposed(std::string formula) {
  for (char& c : formula) {
    if (c == 'i' || c == 'j') c = c == 'i' ? 'j' : 'i';
  }
  return formula;
}

}  // namespace dsdrill::kinds
