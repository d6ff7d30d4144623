#pragma once

#include <vector>

#include "problems/answers/reading/rows.hpp"

namespace dsdrill {

/// What tells how the digits of a table divide.
struct SensibleCells {
  const std::vector<Int>& cells;  ///< the key's
  bool any_number;                ///< finding how many there are is part of the question
  bool by_position;               ///< none is larger than its position
  Int most;                       ///< otherwise, none is larger than this
};

/// Whether a table was typed with some of its numbers not parted, as in "01123" or "-10 012".
bool is_run_together(const std::vector<Entry>& entries, const SensibleCells& key);

/// The cells, if there is one sensible way to divide the digits; one for each digit if there is none.
/// Throws Unreadable if there are several.
std::vector<Int> divide_digits(const std::vector<Entry>& entries, const SensibleCells& key);

}  // namespace dsdrill
