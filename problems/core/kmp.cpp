#include "problems/core/kmp.hpp"

namespace dsdrill::core {

std::vector<Int> partial_match(std::u32string_view pattern) {
  std::vector<Int> pm(pattern.size(), 0);
  Int border = 0;
  for (Int end = 1; end < std::ssize(pattern); ++end) {
    // The next shorter border of a string is the longest border of its border.
    while (border > 0 && pattern[end] != pattern[border]) border = pm[border - 1];
    if (pattern[end] == pattern[border]) ++border;
    pm[end] = border;
  }
  return pm;
}

std::vector<Int> failure_table(std::u32string_view pattern) {
  std::vector<Int> failure = partial_match(pattern);
  for (Int& entry : failure) --entry;
  return failure;
}

std::vector<Int> next_from_partial_match(const std::vector<Int>& pm, Int base) {
  std::vector<Int> next(pm.size());
  for (Int j = 0; j < std::ssize(pm); ++j) next[j] = add(j == 0 ? -1 : pm[j - 1], base);
  return next;
}

std::vector<Int> next_table(std::u32string_view pattern, Int base) {
  return next_from_partial_match(partial_match(pattern), base);
}

std::vector<Int> nextval_from_next(std::u32string_view pattern, const std::vector<Int>& next, Int base) {
  if (next.size() != pattern.size()) throw std::invalid_argument("next needs one entry a character");
  std::vector<Int> nextval = next;
  for (Int j = 0; j < std::ssize(pattern); ++j) {
    const Int target = subtract(next[j], base);
    if (target < -1 || target >= j) throw std::invalid_argument("next must point to the left");
    if (target >= 0 && pattern[j] == pattern[target]) nextval[j] = nextval[target];
  }
  return nextval;
}

std::vector<Int> nextval_table(std::u32string_view pattern, Int base) {
  return nextval_from_next(pattern, next_table(pattern, base), base);
}

std::vector<Int> slides(const std::vector<Int>& table, Int base) {
  std::vector<Int> distances(table.size());
  for (Int j = 0; j < std::ssize(table); ++j) distances[j] = subtract(j + base, table[j]);
  return distances;
}

}  // namespace dsdrill::core
