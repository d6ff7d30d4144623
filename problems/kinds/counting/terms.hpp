#pragma once

#include <array>

#include "problems/answers/formula/point.hpp"
#include "problems/kinds/conventions.hpp"
#include "problems/kinds/counting/amount.hpp"

/// Every index and address is start + (elements in the lines before + elements before it in its line) × size.
/// A mistake is a slip in one step of that, and slips in different steps combine.
namespace dsdrill::kinds {

struct TermSlip {
  enum Step : unsigned {
    order = 1U << 0U,
    base = 1U << 1U,
    mirror = 1U << 2U,
    length = 1U << 3U,
    lines = 1U << 4U,
    place = 1U << 5U,
    start = 1U << 6U,
    size = 1U << 7U,
  };
  /// How unlikely it is. A drawn question must expose the main ones, and the rare ones are not offered as
  /// options. Any one slip is likelier than any two.
  enum Rarity { main = 3, usual = 4, rare = 5 };

  const Method* method;
  unsigned steps;  ///< those that it spoils
  Rarity rarity;
};

/// The slips made in one answer.
struct TermSlips {
  std::array<const Method*, 3> methods{};

  [[nodiscard]] bool has(const Method& method) const {
    return methods[0] == &method || methods[1] == &method || methods[2] == &method;
  }
};

/// The variables of a formula: their values at a point, or their names.
struct Letters {
  const Point& point;  ///< it decides which case applies, even for names
  bool by_name;

  Amount operator()(char letter) const {
    return by_name ? Amount::named(std::string(1, letter)) : Amount(point[static_cast<char32_t>(letter)]);
  }
};

struct Terms {
  Amount lines;
  Amount place{};
  Amount start{};
  Int lines_size = 1;
  Int place_size = 1;

  /// With those of the slips that mean the same in every kind: the ones declared below.
  static Terms after(TermSlips slips, Amount lines, Amount place, Amount start, Int size = 1);

  [[nodiscard]] Amount total() const { return start + lines * lines_size + place * place_size; }
  /// For numbers: "100 + (21 + 2) × 4", or "21 + 2 + 1" if the start is an index.
  [[nodiscard]] std::string worked(bool address) const;
};

/// What feedback calls the terms. One without a name is not spoken of.
struct TermNames {
  Text lines;
  Text place{};
  Text start{};
  bool address = false;

  static TermNames of_index(core::Order order);
  static TermNames of_address(core::Order order);
};

inline constexpr Method whole_lines_only{
    "whole-lines-only",
    {"只数了前面的整行（列）", "added only the whole rows or columns"},
    {"还要加上行（列）内的位移。", "The move along the last one counts too."}};
inline constexpr Method itself_counted{"element-itself-counted",
                                       {"把该元素自己也算进去了", "counted the element itself"},
                                       {"只数排在它前面的元素。", "Count only the elements before it."}};
inline constexpr Method place_one_short{
    "place-one-short",
    {"多减了一个 1", "taken 1 away once too often"},
    {"数的已经是它前面的元素，不必再减 1。", "The count is already of the elements before it."}};
inline constexpr Method start_forgotten{
    "start-forgotten",
    {"没有加上首地址", "left out the start address"},
    {"算出的是偏移量，还要加上首地址。", "That is the offset; add the first element's address."}};
inline constexpr Method size_forgotten{
    "size-forgotten",
    {"没有考虑每个元素的大小", "left out the size of an element"},
    {"字节数 = 元素个数 × 每个元素的字节数。",
     "A distance in bytes is the number of elements times the size of one."}};
inline constexpr Method size_on_lines_only{
    "size-on-one-term",
    {"只给整行（列）的部分乘了元素大小", "multiplied only the whole rows or columns by the size"},
    {"先把两部分元素加起来，再乘元素大小。", "Add the two counts first, then multiply."}};
inline constexpr Method size_on_place_only{
    "size-on-one-term",
    {"只给行（列）内的部分乘了元素大小", "multiplied only the move along the last row or column by the size"},
    size_on_lines_only.remedy};

// These need each kind's own arithmetic.

inline constexpr Method one_line_too_few{
    "one-line-too-few",
    {"少算了一整行（列）", "counted one full row or column too few"},
    {"紧挨在它前面的那一行（列）也是完整的。", "The row or column just before its own is a full one too."}};
inline constexpr Method indices_exchanged{"row-and-column-swapped",
                                          {"把行下标和列下标用反了", "exchanged the row and the column"},
                                          {"第一个下标是行，第二个是列。", "The first index is the row."}};
inline constexpr Method both_from_0{"other-bases",
                                    {"套用了行、列和 B 都从 0 开始时的公式",
                                     "used the formula for rows, columns and B that all count from 0"},
                                    {"本题的下标都从 1 开始。", "Here they all count from 1."}};
inline constexpr Method both_from_1{"other-bases",
                                    {"套用了行、列和 B 都从 1 开始时的公式",
                                     "used the formula for rows, columns and B that all count from 1"},
                                    {"本题的下标都从 0 开始。", "Here they all count from 0."}};

/// Where the indices start for a student who makes these slips.
Int base_after(TermSlips slips, Int base);
Int array_base_after(TermSlips slips, Int array_base);

/// The slips of ending with an index in B (without a `base` if i and j play no part), and of ending with an
/// address.
void add_index_slips(std::vector<TermSlip>& slips, std::optional<Int> base, Int array_base);
void add_address_slips(std::vector<TermSlip>& slips, bool has_start, Int size);

}  // namespace dsdrill::kinds
