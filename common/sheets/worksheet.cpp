#include "common/sheets/worksheet.hpp"

#include <algorithm>
#include <cmath>

#include "common/text/error.hpp"

namespace dsdrill {
namespace {

constexpr Int most_text_megabytes = 64;

InputError too_much_in_workbook() {
  return InputError(tr("表格过大：上限是 {tabs} 个工作表、{columns} 列、{cells} 个单元格和 {text} MB 文字。",
                       "The spreadsheet is too large: the limits are {tabs} worksheets, {columns} columns, "
                       "{cells} cells and {text} MB of text.",
                       arg("tabs", TabBuilder::most_tabs), arg("columns", TabBuilder::most_columns),
                       arg("cells", TabBuilder::most_cells), arg("text", most_text_megabytes)));
}

}  // namespace

std::string column_letters(std::size_t column) {
  const std::string last(1, static_cast<char>('A' + column % 26));
  return column < 26 ? last : column_letters(column / 26 - 1) + last;
}

void TabBuilder::begin_tab(Tab tab) {
  if (std::ssize(tabs_) == most_tabs) throw too_much_in_workbook();
  tabs_.push_back(std::move(tab));
}

void TabBuilder::put(Int row, Int column, std::string text, Stored stored) {
  if (text.empty()) return;
  Worksheet& rows = tabs_.back().rows;
  if (rows.empty() || rows.back().number != row) rows.push_back({row, {}});
  WorksheetRow& line = rows.back();
  column = std::max<Int>(column, std::ssize(line.cells));  // so that no cell overwrites another
  if (column >= most_columns) throw too_much_in_workbook();
  cells_ += column + 1 - std::ssize(line.cells);
  bytes_ += std::ssize(text);
  if (cells_ > most_cells || bytes_ > most_text_megabytes * 1024 * 1024) throw too_much_in_workbook();
  line.cells.resize(column);
  line.cells.push_back(std::move(text));
  if (stored == Stored::text) return;
  line.stored.resize(column);
  line.stored.push_back(stored);
}

void TabBuilder::put_number(Int row, Int column, double number) {
  constexpr double first_rounded = 1e15;  // a spreadsheet keeps 15 digits
  put(row, column,
      std::abs(number) < first_rounded ? fmt::format("{:.15g}", number) : fmt::format("{:.14E}", number),
      Stored::number);
}

}  // namespace dsdrill
