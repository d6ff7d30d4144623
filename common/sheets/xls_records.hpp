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
  };

  std::vector<Page> pages;
  std::vector<NumberFormat> formats;  ///< by style
  Int epoch = NumberFormat::epoch_1900;
  bool has_password = false;
};

/// From the records of the stream "Workbook", or "Book" before Excel 97. None if they are damaged in a
/// way that would make FreeXL crash or run on: a broken chain of records, an impossible size or date.
std::optional<XlsDetails> xls_details(std::string_view stream);

}  // namespace dsdrill
