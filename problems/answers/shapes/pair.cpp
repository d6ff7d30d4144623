#include "problems/answers/shapes/pair.hpp"

#include <algorithm>

#include "problems/answers/reading/rows.hpp"
#include "problems/answers/shapes/slips.hpp"

namespace dsdrill {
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

Pair Pair::read(Typed typed) const {
  std::vector<Entry> entries;
  std::string names;
  for (const Row& row : read_rows(typed, Brackets::ignore)) {
    entries.insert(entries.end(), row.entries.begin(), row.entries.end());
    for (const Typed word : row.words) {
      if (named(word) != 0) names += named(word);
    }
  }
  if (entries.size() == 1 && names.size() == 2 && names[0] != names[1] &&
      std::ranges::count(typed, '=') == 2) {
    entries.push_back(entries[0]);  // i = j = 3
  }
  if (entries.size() != 2 || names.starts_with("ii") || names.starts_with("jj")) {
    throw Unreadable({"需要恰好两个数：i 和 j。", "Exactly two numbers are needed: i and j."}, typed.data());
  }
  const bool labelled = named(entries[0].label) != 0 && named(entries[1].label) != 0;
  bool swapped = names.starts_with('j');
  if (names.size() == 1) swapped = named(entries[0].label) == 'j' || named(entries[1].label) == 'i';
  if (labelled) swapped = named(entries[0].label) == 'j';
  if (swapped) std::swap(entries[0], entries[1]);
  return {entries[0].value(), entries[1].value(), either_order};
}

bool Pair::same(const Pair& given) const {
  return (i == given.i && j == given.j) || (either_order && i == given.j && j == given.i);
}

Difference Pair::differ(const Pair& given) const {
  if (i == given.i) return {.note = {"i 对了，j 不对。", "i is right and j is not."}};
  if (j == given.j) return {.note = {"j 对了，i 不对。", "j is right and i is not."}};
  if (i == given.j && j == given.i)
    return {.note = {"i 和 j 的值正好对调了。", "i has j's value, and j has i's."}};
  return {.note = {"i 和 j 都不对。", "Neither i nor j is right."}};
}

std::string Pair::spell() const { return fmt::format("i={}, j={}", i, j); }

Text Pair::form() const { return {"两个整数，写成 i=…, j=…", "two whole numbers, written i=..., j=..."}; }

Cells Pair::grid() const { return {.rows = {{i, j}}, .heads = {"i", "j"}}; }

Comparable Pair::comparable() const {
  return {either_order ? Comparable::As::nothing : Comparable::As::cells};
}

Pair Pair::near_miss(Int /*grain*/, Random& random) const {
  Pair missed = *this;
  Int& index = random.one_in(2) ? missed.i : missed.j;
  nudge(index, 1, random);
  return missed;
}

double Pair::slip_chance(const Pair& /*given*/, Int /*wrong_cells*/) const {
  constexpr double chance_of_one_pair = 0.05;  // about twenty lie near the key
  return chance_of_one_pair;
}

}  // namespace dsdrill
