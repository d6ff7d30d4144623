#pragma once

#include <span>

#include "problems/answers/shapes/choice.hpp"
#include "problems/model/kind.hpp"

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
  ConceptOption right;
  ConceptOption wrong[option_count - 1];

  /// The right one is 0.
  [[nodiscard]] const ConceptOption& option(Int place) const { return place == 0 ? right : wrong[place - 1]; }
};

std::span<const ConceptItem> string_concepts();
std::span<const ConceptItem> array_concepts();

}  // namespace dsdrill::kinds
