#pragma once

#include <optional>
#include <string>
#include <vector>

#include "common/sheets/worksheet.hpp"
#include "grader/sheet/sheet.hpp"

namespace dsdrill {

/// How far down the headings may stand.
inline constexpr Int rows_above_headings = 10;

/// The columns of a worksheet that has a row for each student, of answers or of points. `absent` for none.
struct SlotColumns {
  struct Column {
    std::size_t index;
    std::string slot;
  };

  std::vector<const WorksheetRow*> rows{};  ///< those below the headings, and students' rows above them
  std::size_t student = absent;
  std::size_t name = absent;
  std::size_t paper = absent;
  std::size_t date = absent;
  std::vector<Column> slots{};
  std::vector<bool> headed{};    ///< by column, up to the last heading
  std::vector<Text> titles{};    ///< name the rows of one cell above the headings
  std::vector<Text> warnings{};  ///< name the other columns and rows, and any renumbering

  /// Why a text file's row cannot be used, if it runs past the headings: a comma in one cell moves the rest.
  [[nodiscard]] Text overflow_in(const WorksheetRow& row, bool is_text_file) const;

  /// In a text file, which a spreadsheet may have saved, numbers and dates are known only by their looks.
  /// Cells under no heading become remarks.
  [[nodiscard]] Sheet sheet_in(const WorksheetRow& row, bool is_text_file) const;
};

/// None unless a row has a heading for the student's id or name, and one such as "q1", "第1题" or "1、...".
/// Throws InputError if a survey's own numbering cannot be matched with the questions.
std::optional<SlotColumns> find_slot_columns(const Tab& tab, const Outline& outline);

/// What follows a file's name to say which row is meant.
std::string row_place(const std::vector<Tab>& tabs, const Tab& tab, const WorksheetRow& row);

Text tab_passed_over(const Tab& tab);

/// The first date in a text that starts with its year, as "2026-10-14 09:05:00"; else empty.
std::string date_in(std::string_view text);

}  // namespace dsdrill
