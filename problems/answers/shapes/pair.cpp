#include <algorithm>

#include "problems/answers/reading/rows.hpp"
#include "problems/answers/shape_rules.hpp"

namespace dsdrill::shapes {
namespace {

/// 'i', 'j' or 0, by the name that a word starts with.
char named(Typed word) {
  word = without_prefixes(word, {U"and", U"第", U"和", U"且"});
  const auto is = [&](std::initializer_list<Typed> names) {
    return without_prefixes(word, names).size() < word.size();
  };
  if (is({U"i", U"row", U"行", U"主串"})) return 'i';
  return is({U"j", U"col", U"column", U"列", U"模式串"}) ? 'j' : '\0';
}

}  // namespace

Pair read(const Pair& key, Typed text) {
  std::vector<Entry> entries;
  std::string names;
  for (const Row& row : read_rows(text, Brackets::ignore)) {
    entries.insert(entries.end(), row.entries.begin(), row.entries.end());
    for (const Typed word : row.words) {
      if (named(word) != 0) names += named(word);
    }
  }
  if (entries.size() == 1 && names.size() == 2 && names[0] != names[1] &&
      std::ranges::count(text, '=') == 2) {
    entries.push_back(entries[0]);  // i = j = 3
  }
  if (entries.size() != 2 || names.starts_with("ii") || names.starts_with("jj")) {
    throw Unreadable({"需要恰好两个数：i 和 j。", "Exactly two numbers are needed: i and j."}, text.data());
  }
  const bool labelled = named(entries[0].label) != 0 && named(entries[1].label) != 0;
  bool swapped = names.starts_with('j');
  if (names.size() == 1) swapped = named(entries[0].label) == 'j' || named(entries[1].label) == 'i';
  if (labelled) swapped = named(entries[0].label) == 'j';
  if (swapped) std::swap(entries[0], entries[1]);
  return {entries[0].value(), entries[1].value(), key.either_order};
}

bool same(const Pair& key, const Pair& given) {
  return (key.i == given.i && key.j == given.j) || (key.either_order && key.i == given.j && key.j == given.i);
}

Difference differ(const Pair& key, const Pair& given) {
  if (key.i == given.i) return {.note = {"i 对了，j 不对。", "i is right and j is not."}};
  if (key.j == given.j) return {.note = {"j 对了，i 不对。", "j is right and i is not."}};
  return {};
}

std::string spell(const Pair& pair) { return fmt::format("i={}, j={}", pair.i, pair.j); }

Text form(const Pair& key) {
  return tr("两个整数，如 i={}, j=789", "two whole numbers, such as i={}, j=789",
            same(key, {987, 789}) ? 986 : 987);
}

}  // namespace dsdrill::shapes
