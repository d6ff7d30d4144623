#pragma once

#include "common/sheets/worksheet.hpp"

/// Lists in which nothing but blanks or punctuation parts the id from the name.
namespace dsdrill::roster {

/// Joins the words of one name: "示 甲", "Sample One".
void join_names(WorksheetRow& row);

/// Takes the row as a line of text, and makes cells of it with the id first:
///
///     line = [number or bullet] { ["学号:" | "姓名:"] word }
///
/// The id is cut out of the word that has the line's longest run of three digits or more, as in
/// 001-示例甲 and 示例甲(001).
void cut_line(WorksheetRow& row);

}  // namespace dsdrill::roster
