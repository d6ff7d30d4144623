#pragma once

#include <vector>

#include "problems/answers/reading/typed.hpp"

namespace dsdrill {

/// A whole number in a list, as it was typed.
struct Entry {
  bool negative;
  Typed digits;
  Typed label;  ///< the word just before it: "j", "next[3]"

  /// Whether it is a cell left empty, written "_". Its `value` is then unreadable.
  [[nodiscard]] bool empty() const { return digits == U"_"; }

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

/// Whether its numbers are 0, 1, 2 and so on, or 1, 2, 3.
bool counts_up(const Row& row);

/// Whether the rows are equally long and their first numbers count them, from 0 or 1.
bool are_numbered(const std::vector<Row>& rows);

enum class Brackets { ignore, end_rows };

/// The numbers and words of a table, pair, matrix or list of triplets, whatever parts them. A row ends
/// at a line end or a semicolon, and if asked at brackets and arrows. Throws Unreadable, also when
/// there is no number.
std::vector<Row> read_rows(Typed text, Brackets brackets);

}  // namespace dsdrill
