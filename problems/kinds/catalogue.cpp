#include "problems/kinds/catalogue.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/text/unknown_name.hpp"

// A row names a function in problems/kinds that returns the Kind.
// clang-format off
#define DSDRILL_KINDS(ROW) \
  ROW(pm)                  \
  ROW(next)                \
  ROW(nextval)             \
  ROW(failure)             \
  ROW(kmp_tables)          \
  ROW(kmp_slide)           \
  ROW(match_step)          \
  ROW(match_count)         \
  ROW(match_trace)         \
  ROW(match_index)         \
  ROW(match_all)           \
  ROW(string_op)           \
  ROW(substring_count)     \
  ROW(chunk_density)       \
  ROW(array_address)       \
  ROW(array_infer)         \
  ROW(array_formula)       \
  ROW(packed_index)        \
  ROW(packed_inverse)      \
  ROW(packed_size)         \
  ROW(packed_formula)      \
  ROW(triplets)            \
  ROW(triplets_matrix)     \
  ROW(transpose)           \
  ROW(fast_transpose)      \
  ROW(row_starts)          \
  ROW(cross_list)          \
  ROW(sparse_op)           \
  ROW(sparse_bytes)        \
  ROW(concepts)
// clang-format on

namespace dsdrill {

namespace kinds {
#define DSDRILL_DECLARE(name) Kind name();
DSDRILL_KINDS(DSDRILL_DECLARE)
}  // namespace kinds

const std::vector<Kind>& catalogue() {
#define DSDRILL_CALL(name) kinds::name(),
  static const std::vector<Kind> all{DSDRILL_KINDS(DSDRILL_CALL)};
  return all;
}

const Kind& find_kind(std::string_view name) {
  const auto found = std::ranges::find(catalogue(), name, &Kind::name);
  if (found == catalogue().end()) throw InputError(unknown_name({"题型", "kind"}, name, kind_names()));
  return *found;
}

std::vector<std::string> kind_names() { return mapped<std::string>(catalogue(), &Kind::name); }

std::vector<std::string> topic_names() {
  std::vector<std::string> topics;
  for (const Kind& kind : catalogue()) {
    if (topics.empty() || topics.back() != kind.topic) topics.emplace_back(kind.topic);
  }
  return topics;
}

}  // namespace dsdrill
