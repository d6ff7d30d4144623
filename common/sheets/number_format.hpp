#pragma once

#include <cmath>
#include <string>
#include <string_view>

#include "common/sheets/worksheet.hpp"

namespace dsdrill {

/// What a cell's number format says about its value. Only two things matter here: whether the number
/// stands for a date, and whether an id is shown with zeros or letters that the number itself lacks.
class NumberFormat {
 public:
  NumberFormat() = default;
  /// From a code such as `"S"00000000`, `[$-804]0000;@` or `m"月"d"日"`.
  explicit NumberFormat(std::string_view code);
  static NumberFormat built_in(int id);

  /// Puts the number into a cell. Days are counted from `epoch`, which is in days since 1970.
  void put(TabBuilder& tabs, Int row, Int column, double number, Int epoch = epoch_1900) const;

  /// Whether it asks for a date that the number cannot be.
  [[nodiscard]] bool overflows(double number) const { return is_date_ && !(std::abs(number) < year_10000); }

  static constexpr Int epoch_1900 = -25569;
  static constexpr Int epoch_1904 = -24107;

 private:
  static constexpr double year_10000 = 2958466;

  bool is_date_ = false;
  std::string pattern_;  ///< what is shown, with \0 for each digit; empty if it is just the number
};

}  // namespace dsdrill
