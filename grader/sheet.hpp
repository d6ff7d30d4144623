#pragma once

#include <string>
#include <vector>

#include "common/files.hpp"

namespace dsdrill {

inline constexpr std::size_t largest_sheet = megabyte;

/// What stands after one key of a sheet.
struct SheetValue {
  /// For the answer shapes. A quoted scalar keeps a pair of quotes, so that its blanks still count.
  std::string text;
  /// The items, if it is a list.
  std::vector<std::string> items{};
};

/// What a student wrote, before anything is known of their paper.
struct Sheet {
  struct Slot {
    std::string name;  ///< "q1", "q2a", however it was typed
    SheetValue value;
    Int line;
  };

  std::string set;
  std::string paper;
  std::string student;
  std::string name;
  std::vector<Slot> slots;       ///< in order; a name may come twice
  std::vector<Int> stray_lines;  ///< among the answers, with a digit in them, and part of none
};

/// Reads YAML, JSON and what students take for YAML. Each answer is read on its own, so a slip in one
/// cannot reach another. Throws InputError if the file is no sheet or passes a limit.
Sheet read_sheet(std::string_view bytes);

}  // namespace dsdrill
