#pragma once

#include <map>
#include <optional>
#include <variant>

#include "common/sheets/number_format.hpp"

namespace dsdrill {

/// What FreeXL does not tell of a binary workbook, though an id or a mark may depend on it.
struct XlsDetails {
  using Place = std::pair<Int, Int>;  ///< row and column, from 0

  struct Page {
    bool hidden = false;
    std::map<Place, std::size_t> styles{};                         ///< of the cells that hold numbers
    std::map<Place, std::variant<double, std::string>> results{};  ///< of formulas, and error values
    std::map<Place, std::size_t> shared{};                         ///< places in `strings`
  };

  std::vector<Page> pages;
  std::vector<NumberFormat> formats;  ///< by style
  Int epoch = NumberFormat::epoch_1900;
  bool has_password = false;
  std::vector<std::string> strings;
  /// FreeXL gives up at an empty shared string. If there is one, the cells that hold shared strings are in
  /// `shared`, and these are the places of the records that FreeXL is not to see.
  std::vector<std::size_t> withheld;
};

/// From the records of the stream "Workbook", or "Book" before Excel 97. None if they are damaged in a
/// way that would make FreeXL crash or run on: a broken chain of records, an impossible size or date.
std::optional<XlsDetails> xls_details(std::string_view stream);

}  // namespace dsdrill
