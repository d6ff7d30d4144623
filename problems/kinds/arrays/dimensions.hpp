#pragma once

#include <span>

#include "problems/kinds/counting/addressing.hpp"
#include "problems/kinds/counting/counted.hpp"

/// The terms of an element's place in a full array, and what its kinds have in common.
namespace dsdrill::kinds {

inline constexpr Method lows_ignored{
    "lower-bounds-ignored",
    {"没有减去下界", "ignored the lower bounds"},
    {"每个下标都要先减去本维的下界。", "Take each dimension's lower bound from its index first."}};
inline constexpr Method extent_short{
    "extent-one-short",
    {"把每维的长度少算了 1", "made each dimension one too short"},
    {"长度 = 上界 - 下界 + 1。", "A dimension's length is upper - lower + 1."}};
inline constexpr Method high_as_extent{"upper-bound-as-length",
                                       {"把上界当成了该维的长度", "taken an upper bound for a length"},
                                       extent_short.remedy};
inline constexpr Method wrong_length{
    "rows-for-columns",
    {"把行数和列数用反了", "swapped the numbers of rows and columns"},
    {"一行的元素个数等于列数，一列的元素个数等于行数。",
     "A row has an element for each column, and a column one for each row."}};

struct Dimension {
  Amount index;
  Int low;
  Amount extent;
};

/// The length of a dimension, to a student who makes these slips.
Amount extent_after(TermSlips slips, Int low, const Amount& extent);
/// The slips that `extent_after` knows, as far as these bounds tell them apart.
void add_extent_slips(std::vector<TermSlip>& slips, const std::vector<core::Bounds>& bounds,
                      TermSlip::Rarity rarity);
/// Those of counting whole rows or columns, in two dimensions.
void add_line_slips(std::vector<TermSlip>& slips);

Terms dimension_terms(TermSlips slips, std::span<const Dimension> dimensions, core::Order order, Amount start,
                      Int size);

/// An array with bounds, an order and a start address.
class StoredArray : public CountedExercise {
 public:
  StoredArray(const Params& params, std::vector<core::Bounds> bounds);

  [[nodiscard]] std::vector<TermSlip> term_slips() const override;
  [[nodiscard]] TermNames term_names() const override;
  [[nodiscard]] Int grain() const override { return addressing_.size(); }

 protected:
  [[nodiscard]] const std::vector<core::Bounds>& bounds() const { return bounds_; }
  [[nodiscard]] core::Order order() const { return order_; }
  [[nodiscard]] const Addressing& addressing() const { return addressing_; }
  [[nodiscard]] std::vector<Int> lows() const;

  [[nodiscard]] Text stated() const;
  [[nodiscard]] Text lengths_told() const;
  /// "LOC(i,j) = LOC(1,3) + [(i - 1) × 7 + (j - 3)] × 2", for indices that are letters or numbers.
  [[nodiscard]] std::string loc_equation(const std::vector<std::string>& index) const;

 private:
  std::vector<core::Bounds> bounds_;
  core::Order order_;
  Addressing addressing_;
};

}  // namespace dsdrill::kinds
