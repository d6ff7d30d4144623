#pragma once

#include <array>
#include <span>

#include "problems/kind.hpp"

namespace dsdrill::kinds {

struct ConceptOption {
  Phrase text;
  Phrase reason;
};

/// Keys refer to an item by its id and to its options by their places here, so neither may change.
struct ConceptItem {
  std::string_view id;
  Difficulty difficulty;
  Phrase question;
  std::array<ConceptOption, option_count> options;  ///< the right one first
};

std::span<const ConceptItem> string_concepts();
std::span<const ConceptItem> array_concepts();

}  // namespace dsdrill::kinds
