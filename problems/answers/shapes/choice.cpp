#include "problems/answers/shapes/choice.hpp"

namespace dsdrill {

Choice Choice::read(Typed typed) const {
  refuse_hedging(typed);
  Typed letter = without_prefixes(
      typed, {U"我", U"选项", U"选择", U"选", U"option", U"choice", U"(", U"[", U"{", U":", U"\""});
  letter = without_suffixes(letter, {U"选项", U"项", U")", U"]", U"}", U".", U",", U"\""});
  if (letter.size() == 1) {
    for (const char32_t first : {U'a', U'Ⓐ', U'ⓐ'}) {
      const Int index = Int{letter[0]} - Int{first};
      if (index >= 0 && index < option_count) return {index};
    }
  }
  throw Unreadable({"请从 A、B、C、D 中选一个。", "Give one of the letters A, B, C and D."}, typed.data());
}

bool Choice::same(const Choice& given) const { return index == given.index; }

std::string Choice::spell() const { return {letter()}; }

Text Choice::form() const { return {"一个字母，A、B、C 或 D", "one letter: A, B, C or D"}; }

Difference Choice::differ(const Choice& /*given*/) const { return {}; }

Comparable Choice::comparable() const { return {}; }

Choice Choice::near_miss(Int /*grain*/, Random& random) const {
  return {random.between(0, option_count - 1)};
}

double Choice::slip_chance(const Choice& /*given*/, Int /*wrong_cells*/) const { return 1; }

}  // namespace dsdrill
