#pragma once

#include "problems/answers/shape.hpp"

namespace dsdrill {

struct Matrix {
  core::Dense rows;

  static constexpr Tidying tidying = Tidying::full;
  [[nodiscard]] Matrix read(Typed typed) const;
  [[nodiscard]] bool same(const Matrix& given) const;
  [[nodiscard]] Difference differ(const Matrix& given) const;
  [[nodiscard]] std::string spell() const;
  [[nodiscard]] Text form() const;
  [[nodiscard]] Layout layout() const { return Layout::matrix; }
  [[nodiscard]] Cells grid() const;
  [[nodiscard]] Comparable comparable() const;
  [[nodiscard]] Matrix near_miss(Int grain, Random& random) const;
  [[nodiscard]] double slip_chance(const Matrix& given, Int wrong_cells) const;
};
static_assert(Shape<Matrix>);

}  // namespace dsdrill
