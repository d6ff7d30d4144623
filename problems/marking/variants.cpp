#include "problems/marking/variants.hpp"

#include <algorithm>

#include "problems/marking/hooks.hpp"
#include "problems/model/confusions.hpp"

namespace dsdrill {
namespace {

struct Change {
  std::string_view parameter;
  const char* value;
  const Method* confusion;
};

std::vector<Change> possible_changes(const Params& params) {
  std::vector<Change> all;
  params.for_each([&](const Parameter& parameter, const std::string& value) {
    const std::string_view name = parameter.name;
    if (name == "base") all.push_back({name, value == "0" ? "1" : "0", other_base(value == "0" ? 0 : 1)});
    if (name == "array-base") all.push_back({name, value == "0" ? "1" : "0", &other_array_base});
    if (name == "order") all.push_back({name, value == "row" ? "column" : "row", &other_order});
    if (name == "header")
      all.push_back(value == "yes" ? Change{name, "no", &header_missing}
                                   : Change{name, "yes", &header_added});
  });
  return all;
}

std::vector<Variant> make_variants(const Question& question) {
  const std::vector<Change> changes = possible_changes(question.params);
  std::vector<Variant> all;
  for (unsigned chosen = 1; chosen < 1U << changes.size(); ++chosen) {
    Params params = question.params;
    Variant variant;
    for (std::size_t k = 0; k < changes.size(); ++k) {
      if ((chosen >> k & 1U) == 0) continue;
      params.set(changes[k].parameter, changes[k].value);
      variant.confusions.push_back(changes[k].confusion);
    }
    // The other book may have no such question: row 0 of a matrix that counts from 1.
    variant.answers = or_nothing([&] {
      variant.exercise = question.kind->make(params);
      return variant.exercise->answers();
    });
    if (variant.answers.size() == question.computed.size()) all.push_back(std::move(variant));
  }
  std::ranges::stable_sort(all, {}, [](const Variant& variant) { return variant.confusions.size(); });
  return all;
}

}  // namespace

std::vector<const Variant*> Variants::of(Int part) {
  if (!all_) all_ = make_variants(question_);
  // Between them, three changes take a number or a pair to nearly every neighbour of the key.
  const Answer& key = question_.computed[part];
  const bool few_values = key.comparable().is_number() || key.layout() == Layout::named;
  std::vector<const Variant*> differing;
  for (const Variant& variant : *all_) {
    if (few_values && variant.confusions.size() > 2) break;
    if (!key.same(variant.answers[part])) differing.push_back(&variant);
  }
  return differing;
}

}  // namespace dsdrill
