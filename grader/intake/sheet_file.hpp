#pragma once

#include <string>
#include <vector>

#include "grader/documents/document_text.hpp"
#include "grader/sheet/sheet.hpp"

namespace dsdrill {

/// Of a document or a spreadsheet, which may hold pictures beside its text.
inline constexpr std::size_t largest_document = 16 * largest_sheet;

/// One student's row of a spreadsheet.
struct AnswerRow {
  std::string place;  ///< ":5", or ":Class 2:5" in a workbook of several tabs
  Sheet sheet;
  std::string date;  ///< as date_in gives it
  Text fault;        ///< why it cannot be marked, or empty
};

/// What a file holds: the text of one sheet, or else a class's rows.
struct FileContent {
  DocumentText document{};
  std::vector<AnswerRow> rows{};
  std::vector<Text> warnings{};  ///< about what was passed over, or how it was read
};

/// Knows a file by its content: plain text in any encoding, docx, RTF, HTML or a spreadsheet. Throws
/// InputError naming what else it is and what to do about it.
FileContent read_content(std::string bytes, const Outline& outline);

/// Whether it is what Blackboard puts beside each upload.
bool is_receipt(std::string_view text);

}  // namespace dsdrill
