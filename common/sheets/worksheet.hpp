#pragma once

#include <string>
#include <vector>

#include "common/text/numbers.hpp"
#include "common/text/strings.hpp"

namespace dsdrill {

/// How a spreadsheet kept a cell. What was typed into a number or a date may have been changed: 01123 to
/// 1123, or 3/5 to the fifth of March.
enum class Stored { text, number, date };

struct WorksheetRow {
  Int number;  ///< as the user's editor counts it
  /// A number comes as its digits, and a date as 2026-03-05 or 2026-03-05 14:30:00.
  std::vector<std::string> cells;
  std::vector<Stored> stored{};

  /// Trimmed; empty past the end of the row.
  [[nodiscard]] std::string_view cell(std::size_t column) const {
    return column < cells.size() ? trim(cells[column]) : "";
  }
  [[nodiscard]] Stored stored_as(std::size_t column) const {
    return column < stored.size() ? stored[column] : Stored::text;
  }
};

using Worksheet = std::vector<WorksheetRow>;

/// One worksheet of a file. Rows that hold nothing are left out.
struct Tab {
  std::string name{};  ///< empty for a text file and a page's tables
  Worksheet rows{};
  bool hidden = false;
  bool blank_parted = false;  ///< text that has only blanks between its cells
};

/// "A" for 0, "AA" for 26.
std::string column_letters(std::size_t column);

/// Gathers the cells that a reader finds, and holds every reader to the same limits.
class TabBuilder {
 public:
  static constexpr Int most_columns = 1024;
  static constexpr Int most_cells = 4'000'000;
  static constexpr Int most_tabs = 1000;

  /// All three throw InputError past a limit.
  void begin_tab(Tab tab);
  void put(Int row, Int column, std::string text, Stored stored = Stored::text);
  /// One too long for a spreadsheet to have kept whole is put in E notation.
  void put_number(Int row, Int column, double number);

  [[nodiscard]] std::vector<Tab> finish() { return std::move(tabs_); }

 private:
  std::vector<Tab> tabs_;
  Int cells_ = 0;
  Int bytes_ = 0;
};

}  // namespace dsdrill
