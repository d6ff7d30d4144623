#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "grader/sheet/sheet.hpp"
#include "grader/sheet/sheet_key.hpp"

namespace dsdrill {

struct Line {
  std::string_view text;
  Int number;
  Int indent;
  std::optional<SheetKey> key;
  bool after_blank = false;    ///< there is a blank line between it and the line before
  bool after_comment = false;  ///< and likewise a comment
  bool is_tail = false;        ///< it was cut from the line before

  [[nodiscard]] bool after_gap() const { return after_blank || after_comment; }
  [[nodiscard]] bool starts_with(SheetKey::Type type) const { return key && key->type == type; }
};

/// What follows the # of a line that starts with one.
std::optional<std::string_view> comment_in(std::string_view line);

/// Those of a text's lines that are not blank, comments or fences. They point into the text.
std::vector<Line> content_lines(const std::vector<std::string_view>& text);

/// Cuts "1.A 2.B", "q1: 5; q2: 7", "1-3 ABD" and "学号：1 姓名：甲" into a line for each key.
std::vector<Line> one_key_a_line(const std::vector<Line>& lines, const Outline& outline);

/// For a sheet with no other keys: "1 B", "2 12" and so on. With only a blank after them the numbers might be
/// data, so there must then be one for each question. Empty if the lines are not numbered so.
std::vector<Line> keyed_by_first_column(std::vector<Line> lines, const Outline& outline);

/// The comments of a sheet that are not those of its handout.
std::vector<Sheet::Remark> typed_comments(std::string_view sheet, std::string_view handout);

}  // namespace dsdrill
