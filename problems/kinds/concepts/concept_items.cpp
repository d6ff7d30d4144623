#include "problems/kinds/concepts/concept_items.hpp"

namespace dsdrill::kinds {

const std::deque<ListedConcept>& listed_concepts() {
  // A deque, so that the words that a mistake refers to stay where they are.
  static const std::deque<ListedConcept> all = [] {
    std::deque<ListedConcept> listed;
    const auto add = [&](std::string_view chapter,
                         std::initializer_list<std::span<const ConceptItem>> groups) {
      for (const std::span<const ConceptItem> group : groups) {
        for (const ConceptItem& item : group) {
          listed.push_back({&item, chapter, tr("没有弄清“{}”", "misunderstood {}", item.about), {}});
          listed.back().mistake = {
              "misconception", {listed.back().mixed_up.zh, listed.back().mixed_up.en}, {}};
        }
      }
    };
    add("strings", {string_concepts(), string_claims(), kmp_claims()});
    add("arrays", {array_concepts(), array_claims(), packed_claims(), sparse_claims()});
    add("lists", {list_claims()});
    return listed;
  }();
  return all;
}

}  // namespace dsdrill::kinds
