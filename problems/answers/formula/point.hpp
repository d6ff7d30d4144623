#pragma once

#include <array>

#include "common/text/numbers.hpp"

namespace dsdrill {

/// The variable that stands for a named start address. It follows z.
inline constexpr char32_t start_letter = 'z' + 1;

/// A whole number for each variable of a formula: a to z, and `start_letter`.
class Point {
 public:
  Point() = default;
  /// The cell (i, j) of an m by n matrix.
  Point(Int m, Int n, Int i, Int j) {
    (*this)['m'] = m;
    (*this)['n'] = n;
    (*this)['i'] = i;
    (*this)['j'] = j;
  }

  Int& operator[](char32_t letter) { return values_.at(letter - 'a'); }
  Int operator[](char32_t letter) const { return values_.at(letter - 'a'); }

 private:
  std::array<Int, start_letter - 'a' + 1> values_{};
};

}  // namespace dsdrill
