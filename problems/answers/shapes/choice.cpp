#include "problems/answers/shape_rules.hpp"

namespace dsdrill::shapes {

Choice read(const Choice& /*key*/, Typed text) {
  refuse_hedging(text);
  Typed letter = without_prefixes(
      text, {U"我", U"选项", U"选择", U"选", U"option", U"choice", U"(", U"[", U"{", U":", U"\""});
  letter = without_suffixes(letter, {U"选项", U"项", U")", U"]", U"}", U".", U",", U"\""});
  if (letter.size() == 1) {
    for (const char32_t first : {U'a', U'Ⓐ', U'ⓐ'}) {
      const Int index = Int{letter[0]} - Int{first};
      if (index >= 0 && index < option_count) return {index};
    }
  }
  throw Unreadable({"请从 A、B、C、D 中选一个。", "Give one of the letters A, B, C and D."}, text.data());
}

bool same(const Choice& key, const Choice& given) { return key.index == given.index; }

std::string spell(const Choice& choice) { return {choice.letter()}; }

Text form(const Choice& /*key*/) { return {"一个字母，A、B、C 或 D", "one letter: A, B, C or D"}; }

}  // namespace dsdrill::shapes
