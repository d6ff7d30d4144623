#pragma once

#include <algorithm>
#include <vector>

#include "problems/answers/typed.hpp"

namespace dsdrill {

/// A whole number in a list, as it was typed.
struct Entry {
  bool negative;
  Typed digits;
  Typed label;  ///< the word just before it: "j", "next[3]"

  /// Throws Unreadable if it is too long.
  [[nodiscard]] Int value() const;
};

struct Row {
  std::vector<Entry> entries;
  std::vector<Typed> words;  ///< all of them, labels too

  /// The word before the first number, if no other number has one.
  [[nodiscard]] Typed heading() const;
  [[nodiscard]] std::vector<Int> values() const;
};

enum class Brackets { ignore, end_rows };

/// The numbers and words of a table, pair, matrix or list of triplets, whatever parts them. A row ends
/// at a line end or a semicolon, and if asked at brackets and arrows. Throws Unreadable, also when
/// there is no number.
std::vector<Row> read_rows(Typed text, Brackets brackets);

/// For each item of `given`, whether it is in a longest subsequence that it has in common with `key`.
template <class T>
std::vector<bool> in_common(const std::vector<T>& key, const std::vector<T>& given) {
  const std::size_t width = given.size() + 1;
  std::vector<std::uint16_t> longest((key.size() + 1) * width, 0);
  for (std::size_t k = key.size(); k-- > 0;) {
    for (std::size_t g = given.size(); g-- > 0;) {
      const std::size_t at = k * width + g;
      longest[at] = key[k] == given[g] ? static_cast<std::uint16_t>(longest[at + width + 1] + 1)
                                       : std::max(longest[at + width], longest[at + 1]);
    }
  }
  std::vector<bool> common(given.size(), false);
  for (std::size_t k = 0, g = 0; k < key.size() && g < given.size();) {
    if (key[k] == given[g]) {
      common[g++] = true;
      ++k;
    } else {
      ++(longest[(k + 1) * width + g] >= longest[k * width + g + 1] ? k : g);
    }
  }
  return common;
}

}  // namespace dsdrill
