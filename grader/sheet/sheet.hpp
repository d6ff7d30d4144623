#pragma once

#include <string>
#include <vector>

#include "problems/set/set.hpp"

namespace dsdrill {

/// What stands after one key of a sheet.
struct SheetValue {
  /// For the answer shapes. A quoted scalar keeps a pair of quotes, so that its blanks still count.
  std::string text;
  /// The items, if it is a list.
  std::vector<std::string> items{};
};

/// What a student wrote, before anything is known of their paper.
struct Sheet {
  /// What was written for one slot.
  struct Written {
    std::string slot;  ///< "q1", "q2a", however it was typed
    SheetValue value;
    Int line;
  };

  std::string set;
  std::string paper;
  std::string student;
  std::string name;
  std::vector<Written> answers;  ///< in order; a slot may come twice
  std::vector<Int> stray_lines;  ///< among the answers, with a digit in them, and part of none

  /// `key` is that of a SheetKey of type `field`. These throw InputError.
  void set_field(std::string_view key, const SheetValue& value, Int line);
  void add_answer(Written answer);
};

}  // namespace dsdrill
