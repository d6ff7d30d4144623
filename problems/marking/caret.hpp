#pragma once

#include <string>
#include <string_view>

#include "common/text/numbers.hpp"

namespace dsdrill {

/// The place at which an answer could not be read.
struct Caret {
  std::string line;  ///< printable, and cut to what stands near the place
  Int column = 0;    ///< in terminal columns
  Int row = 0;       ///< which line of the answer, from 0

  /// `place` counts visible characters.
  static Caret in(std::string_view typed, Int place);

  /// The line and below it a ^; empty if there is nothing to point at.
  [[nodiscard]] std::string lines() const;
};

}  // namespace dsdrill
