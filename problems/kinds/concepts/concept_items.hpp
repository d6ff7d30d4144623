#pragma once

#include <deque>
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
  Phrase about;     ///< names the concept in a report
  Phrase question;  ///< or a claim with a gap, which any one option makes a sentence that is true or false
  ConceptOption right;
  ConceptOption wrong[option_count - 1];

  static constexpr std::string_view gap = "____";
  [[nodiscard]] bool is_claim() const { return has_part(question.en, gap); }

  /// The right one is 0.
  [[nodiscard]] const ConceptOption& option(Int place) const { return place == 0 ? right : wrong[place - 1]; }
};

std::span<const ConceptItem> string_concepts();
std::span<const ConceptItem> array_concepts();
std::span<const ConceptItem> string_claims();
std::span<const ConceptItem> kmp_claims();
std::span<const ConceptItem> array_claims();
std::span<const ConceptItem> packed_claims();
std::span<const ConceptItem> sparse_claims();
std::span<const ConceptItem> list_claims();

/// An item in its chapter: strings, arrays or lists.
struct ListedConcept {
  const ConceptItem* item;
  std::string_view chapter;
  Text mixed_up;
  Method mistake;  ///< has the id that all share, and the words of `mixed_up`
};

const std::deque<ListedConcept>& listed_concepts();

}  // namespace dsdrill::kinds
