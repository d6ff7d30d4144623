#pragma once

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

  static constexpr Int epoch_1900 = -25569;
  static constexpr Int epoch_1904 = -24107;

 private:
  bool is_date_ = false;
  std::string pattern_;  ///< what is shown, with \0 for each digit; empty if it is just the number
};

}  // namespace dsdrill
