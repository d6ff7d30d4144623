#pragma once

#include <string_view>
#include <vector>

#include "problems/core/checked.hpp"

/// The tables of the KMP algorithm, each in O(m). A border of a string is a proper prefix that is
/// also a suffix. `base` is the position of the first character, 0 or 1; entry k of a vector always
/// belongs to the pattern's character k, counted from 0.
namespace dsdrill::core {

/// PM: the length of the longest border of each prefix.
std::vector<Int> partial_match(std::u32string_view pattern);

/// The failure function: PM - 1.
std::vector<Int> failure_table(std::u32string_view pattern);

/// next: PM moved one to the right with -1 in front, plus `base`.
std::vector<Int> next_table(std::u32string_view pattern, Int base);
std::vector<Int> next_from_partial_match(const std::vector<Int>& pm, Int base);

/// nextval: next, skipping each position whose character is known to mismatch again.
std::vector<Int> nextval_table(std::u32string_view pattern, Int base);

/// Throws std::invalid_argument unless `next` has an entry for each character and each points left.
std::vector<Int> nextval_from_next(std::u32string_view pattern, const std::vector<Int>& next, Int base);

/// How far the pattern moves on a mismatch at each position: j - table[j].
std::vector<Int> slides(const std::vector<Int>& table, Int base);

}  // namespace dsdrill::core
