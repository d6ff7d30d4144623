#include "problems/answers/shapes/choice.hpp"

namespace dsdrill {
namespace {

/// "A, B, C or D"; "A to H".
Text option_letters(Int count) {
  const char last = Choice{count - 1}.letter();
  if (count > option_count) return tr("A 到 {}", "A to {}", last);
  Text letters("A");
  for (char letter = 'B'; letter < last; ++letter) letters = tr("{}、{}", "{}, {}", letters, letter);
  return tr("{} 或 {}", "{} or {}", letters, last);
}

/// 0 for true and 1 for false.
std::optional<Int> judgement(Typed word) {
  if (is_one_of(word, {U"对", U"对的", U"正确", U"是", U"真", U"√", U"✓", U"✔", U"✅", U"t", U"true", U"y",
                       U"yes", U"right"}))
    return 0;
  if (is_one_of(word, {U"错", U"错的", U"错误", U"不对", U"不正确", U"否", U"假", U"×", U"*", U"x", U"✗",
                       U"✘", U"✕", U"❌", U"f", U"false", U"n", U"no", U"wrong"}))
    return 1;
  return std::nullopt;
}

}  // namespace

Choice Choice::read(Typed typed) const {
  Typed letter = without_prefixes(
      typed, {U"我", U"选项", U"选择", U"选", U"option", U"choice", U"(", U"[", U"{", U":", U"\""});
  letter = without_suffixes(letter, {U"选项", U"项", U")", U"]", U"}", U".", U",", U"\""});
  if (const auto judged = true_or_false ? judgement(letter) : std::nullopt) return {*judged, count, true};
  refuse_hedging(typed);
  if (letter.size() == 1) {
    for (const char32_t first : {U'a', U'Ⓐ', U'ⓐ'}) {
      const Int place = Int{letter[0]} - Int{first};
      if (place >= 0 && place < count) return {place, count, true_or_false};
    }
  }
  throw Unreadable(tr("请只选一项：{}。", "Give just one letter: {}.", option_letters(count)), typed.data());
}

bool Choice::same(const Choice& given) const { return index == given.index; }

std::string Choice::spell() const { return {letter()}; }

Text Choice::form() const {
  if (true_or_false) return {"A（对）或 B（错）", "A (true) or B (false)"};
  return tr("一个字母，{}", "one letter: {}", option_letters(count));
}

Difference Choice::differ(const Choice& /*given*/) const { return {}; }

Comparable Choice::comparable() const { return {}; }

Choice Choice::near_miss(Int /*grain*/, Random& random) const {
  return {random.between(0, count - 1), count, true_or_false};
}

double Choice::slip_chance(const Choice& /*given*/, Int /*wrong_cells*/) const { return 1; }

}  // namespace dsdrill
