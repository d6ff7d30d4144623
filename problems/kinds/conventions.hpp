#pragma once

#include "problems/kinds/notation.hpp"
#include "problems/model/confusions.hpp"

/// The conventions that kinds of several topics share, and the mistakes of confusing them.
namespace dsdrill::kinds {

using Role = Parameter::Role;

constexpr Parameter base_parameter(Role role = Role::convention) {
  return {.name = "base",
          .about = {"位置或矩阵下标从几开始", "where positions or matrix indices start"},
          .role = role,
          .words = "0 1",
          .fallback = "1"};
}

constexpr Parameter order_parameter(Role role = Role::convention) {
  return {.name = "order",
          .about = {"行优先或列优先", "row-major or column-major"},
          .role = role,
          .words = "row column",
          .fallback = "row"};
}

/// Whose notation and hand method the solution follows.
inline constexpr Parameter book_parameter{
    .name = "book",
    .about = {"解析按哪本书的方法", "whose method the solution follows"},
    .role = Role::display,
    .words = "王道 严蔚敏",
    .optional = true};

inline constexpr Parameter array_base_parameter{
    .name = "array-base",
    .about = {"一维数组的下标从几开始", "where the packed array's indices start"},
    .role = Role::convention,
    .words = "0 1",
    .fallback = "0"};

constexpr Parameter number_parameter(std::string_view name, Phrase about, Int low, Int high,
                                     bool optional = false) {
  return {.name = name, .about = about, .low = low, .high = high, .optional = optional};
}

constexpr Parameter flag_parameter(std::string_view name, Phrase about, std::string_view fallback) {
  return {.name = name, .about = about, .role = Role::convention, .words = "yes no", .fallback = fallback};
}

/// One of `count` places that the question counts from `base`, counted from 0. Throws ParameterError.
inline Int read_place(const Params& params, std::string_view name, Int base, Int count) {
  const Int place = params.number(name) - base;
  if (place >= 0 && place < count) return place;
  throw ParameterError(
      name, tr("{} 应在 {} 到 {} 之间。", "{} must be from {} to {}.", name, base, count - 1 + base));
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

inline constexpr Method one_line_too_many{
    "one-line-too-many",
    {"多算了一整行（列）", "counted one full row or column too many"},
    {"元素所在的那一行（列）不是完整的，只算它前面的部分。",
     "Of the element's own row or column, only the part before it counts."}};

}  // namespace dsdrill::kinds
