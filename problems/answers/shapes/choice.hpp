#pragma once

#include "problems/answers/shape.hpp"

namespace dsdrill {

/// How many options a drawn question has.
inline constexpr Int option_count = 4;
/// One for each letter.
inline constexpr Int most_options = 26;

struct Choice {
  Int index;
  Int count = option_count;    ///< from 2 to most_options
  bool true_or_false = false;  ///< its two options are true, then false, and may be answered 对, ×, T, ...

  [[nodiscard]] char letter() const { return static_cast<char>('A' + index); }

  static constexpr Tidying tidying = Tidying::full;
  [[nodiscard]] Choice read(Typed typed) const;
  [[nodiscard]] bool same(const Choice& given) const;
  [[nodiscard]] Difference differ(const Choice& given) const;
  [[nodiscard]] std::string spell() const;
  [[nodiscard]] Text form() const;
  [[nodiscard]] Layout layout() const { return Layout::pick; }
  [[nodiscard]] Comparable comparable() const;
  [[nodiscard]] Choice near_miss(Int grain, Random& random) const;
  [[nodiscard]] double slip_chance(const Choice& given, Int wrong_cells) const;
};
static_assert(Shape<Choice>);

}  // namespace dsdrill
