#include "problems/kinds/catalogue.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/text/unknown_name.hpp"

namespace dsdrill {
namespace kinds {
Topic kmp_topic();
Topic matching_topic();
Topic strings_topic();
Topic arrays_topic();
Topic packed_topic();
Topic sparse_topic();
Topic lists_topic();
Topic code_topic();
Topic concepts_topic();
}  // namespace kinds

const std::vector<Topic>& topics() {
  using namespace kinds;
  static const std::vector<Topic> all{kmp_topic(),    matching_topic(), strings_topic(),
                                      arrays_topic(), packed_topic(),   sparse_topic(),
                                      lists_topic(),  code_topic(),     concepts_topic()};
  return all;
}

const std::vector<Kind>& catalogue() {
  static const std::vector<Kind> all = [] {
    std::vector<Kind> kinds;
    for (const Topic& topic : topics()) {
      for (const Kind& kind : topic.kinds) kinds.emplace_back(kind).topic = &topic;
    }
    return kinds;
  }();
  return all;
}

const Kind& find_kind(std::string_view name) {
  const auto found = std::ranges::find(catalogue(), name, &Kind::name);
  if (found == catalogue().end()) throw InputError(unknown_name({"题型", "kind"}, name, kind_names()));
  return *found;
}

std::vector<std::string> kind_names() { return mapped<std::string>(catalogue(), &Kind::name); }

std::vector<std::string> topic_names() { return mapped<std::string>(topics(), &Topic::name); }

}  // namespace dsdrill
