#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "common/text/text.hpp"
#include "problems/answers/formula/region.hpp"
#include "problems/answers/reading/rational.hpp"
#include "problems/core/sparse.hpp"

/// The answer shapes. A key is a value of one of them, and also says how a student's text is to be read.
namespace dsdrill {

struct Expression;

struct Number {
  enum class Style { whole, fraction, sign };
  Rational value;
  Style style = Style::whole;
};

struct Table {
  enum class Style {
    kmp,    ///< a cell for each character, none larger than its position
    cells,  ///< a known number of cells
    list,   ///< finding how many is part of the question
  };
  std::vector<Int> cells;
  Style style;
  std::string_view name{};
  Int first = 1;  ///< the index of the first cell
  Int most = 0;   ///< no sensible cell is larger; tells how run-together digits divide
  Phrase indexed_by{"j", "j"};
};

/// i and j.
struct Pair {
  Int i;
  Int j;
  bool either_order = false;
};

struct Triplets {
  std::vector<core::Triplet> entries;
};

struct Matrix {
  core::Dense rows;
};

/// A string, in which blanks and case count.
struct Characters {
  std::u32string text;
};

struct Formula {
  /// One that a kind wrote.
  static Formula of(const std::string& text, Region region);

  std::string text;
  Region region;
  std::shared_ptr<const Expression> expression;
};

inline constexpr Int option_count = 4;

struct Choice {
  Int index;
  [[nodiscard]] char letter() const { return static_cast<char>('A' + index); }
};

/// How an answer that is not the key differs from it.
struct Difference {
  double credit = 0;  ///< below 1
  Text note{};
  std::optional<Int> first_wrong_cell{};  ///< of the key
  std::vector<Int> wrong_cells{};         ///< of the answer: cells, row by row, or triplets
};

}  // namespace dsdrill
