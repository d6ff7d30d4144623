#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "problems/core/checked.hpp"

/// Pattern matching. Positions count characters from 0. An empty pattern throws std::invalid_argument.
namespace dsdrill::core {

enum class Algorithm { brute_force, next, nextval };

/// One comparison of text[i] with pattern[j].
struct Comparison {
  Int i;
  Int j;
  bool equal;
  bool operator==(const Comparison&) const = default;
};

/// A run that ends at the first match, or when the text is used up.
struct Trace {
  std::vector<Comparison> comparisons;
  std::optional<Int> found;
  /// How often j fell off the front of the pattern. These steps compare nothing.
  Int steps_off_front = 0;
};

/// One alignment of the pattern in which something is compared.
struct Pass {
  Int offset;   ///< where the pattern's first character lies under the text
  Int first_j;  ///< the first character compared; those before it are known to match
  Int comparisons;
  bool mismatch;  ///< whether its last comparison failed

  [[nodiscard]] Int last_j() const { return first_j + comparisons - 1; }
};

/// The table by which an algorithm moves j: next or nextval, and none for brute force.
std::vector<Int> jump_table(std::u32string_view pattern, Algorithm algorithm, Int base);

/// O(mn) for brute force, O(m + n) for KMP.
Trace trace_match(std::u32string_view text, std::u32string_view pattern, Algorithm algorithm);

std::vector<Pass> passes(const Trace& trace);

/// Every occurrence, overlapping ones too, in O(m + n).
std::vector<Int> find_all(std::u32string_view text, std::u32string_view pattern);

/// The first occurrence that starts at or after `from`.
std::optional<Int> find_from(std::u32string_view text, std::u32string_view pattern, Int from);

}  // namespace dsdrill::core
