#pragma once

#include <string>
#include <vector>

#include "grader/sheet/sheet_lines.hpp"

namespace dsdrill {

/// A key with the lines of its value so far.
struct Passage {
  Passage(const Line& key_line, std::string key_name);

  void add(const Line& line);
  /// What follows a label such as "答：".
  void add_labelled(const Line& line);

  /// Whether a line that has no key of its own belongs to the value:
  /// - if it is indented under the key, unless it is no data and a gap parts it from a finished answer;
  /// - if the value is still empty, unless it is a signature, or a sentence after a gap;
  /// - if it follows directly, and is data or a named row;
  /// - after a blank line, if it is a row of as many numbers as the one above.
  [[nodiscard]] bool goes_on_in(const Line& line) const;

  [[nodiscard]] bool one_line() const { return value.size() == 1; }
  [[nodiscard]] bool empty() const;
  /// "q7a", as opposed to "q7".
  [[nodiscard]] bool is_part() const;
  [[nodiscard]] bool encloses(const Line& line) const { return line.indent > head->indent; }

  const Line* head;
  std::string name;
  std::vector<std::string_view> value;  ///< starts with what follows the key
  Int first_line;                       ///< on which the value starts
  Int last_indent = 0;
  Int last_row = 0;  ///< the number of its last numbered row
  SheetKey::Style row_style = SheetKey::Style::none;
};

/// The value's lines, without their numerals if they are numbered 1, 2, ... or as the question is.
std::vector<std::string_view> without_row_numbers(const Passage& answer);

/// The B of "B. 15"; else 0.
char option_letter(std::string_view line);

/// Whether a line has a heading for each cell of the row of numbers below it.
bool heads_a_table(const Line& line, const Line& below);

}  // namespace dsdrill
