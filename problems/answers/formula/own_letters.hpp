#pragma once

#include <optional>

#include "problems/answers/formula/region.hpp"

namespace dsdrill {

struct OwnLetters {
  Typed formula;  ///< the text without a label such as "k ="
  Region::Shared region;
};

/// The variables of a formula that a teacher wrote: its single letters, and a start address written LOC or
/// LOC(0,0). None if it has no variable or no operation, an unknown word or function, one letter in both
/// cases, or more than `most_unknowns` variables.
std::optional<OwnLetters> own_letters(Typed text);

}  // namespace dsdrill
