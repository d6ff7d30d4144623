#pragma once

#include "problems/answers/shape.hpp"

namespace dsdrill {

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
  std::u32string letters{};  ///< the pattern, if it is a pattern's table

  /// Whether it has `size` cells, and they are not one number over and over.
  [[nodiscard]] bool is_attempt_at(std::size_t size) const;

  static constexpr Tidying tidying = Tidying::full;
  [[nodiscard]] Table read(Typed typed) const;
  [[nodiscard]] bool same(const Table& given) const;
  [[nodiscard]] Difference differ(const Table& given) const;
  [[nodiscard]] std::string spell() const;
  [[nodiscard]] Text form() const;
  [[nodiscard]] Layout layout() const { return style == Style::list ? Layout::list : Layout::row; }
  [[nodiscard]] Cells grid() const;
  [[nodiscard]] Comparable comparable() const;
  [[nodiscard]] Table near_miss(Int grain, Random& random) const;
  [[nodiscard]] double slip_chance(const Table& given, Int wrong_cells) const;
};
static_assert(Shape<Table>);

}  // namespace dsdrill
