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

}  // namespace dsdrill
