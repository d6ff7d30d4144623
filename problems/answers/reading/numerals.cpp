// numeral = [ "负" ] [ whole "分之" ] whole
// whole   = "零" | [ digit "千" ] [ digit "百" ] [ [ digit ] "十" ] [ digit ], with "零" where places are
// skipped
#include "problems/answers/reading/numerals.hpp"

namespace dsdrill {
namespace {

constexpr Typed digit_names = U"零一二三四五六七八九";

bool take(Typed& text, char32_t c) {
  if (!text.starts_with(c)) return false;
  text.remove_prefix(1);
  return true;
}

/// 1 to 9, or 0 if there is none.
Int take_digit(Typed& text) {
  for (Int digit = 1; digit <= 9; ++digit) {
    if (take(text, digit_names[digit])) return digit;
  }
  return take(text, U'两') ? 2 : 0;
}

std::optional<Int> read_whole(Typed text) {
  if (text == U"零") return 0;
  Int value = 0;
  bool place_skipped = false;
  for (const auto& [name, unit] : {std::pair{U'千', 1000}, {U'百', 100}, {U'十', 10}, {U'\0', 1}}) {
    Typed rest = text;
    if (place_skipped && !take(rest, U'零')) break;
    const Int digit = unit == 10 && rest.starts_with(name) ? 1 : take_digit(rest);
    const bool has_place = digit > 0 && (unit == 1 || take(rest, name));
    if (has_place) {
      value += digit * unit;
      text = rest;
    }
    place_skipped = !has_place && value > 0;
  }
  return text.empty() && value > 0 ? std::optional(value) : std::nullopt;
}

}  // namespace

std::optional<Rational> read_chinese_numeral(Typed text) {
  const Int sign = take(text, U'负') ? -1 : 1;
  constexpr Typed parts = U"分之";
  const std::size_t bar = text.find(parts);
  const auto top = read_whole(bar == Typed::npos ? text : text.substr(bar + parts.size()));
  const Typed below = bar == Typed::npos ? U"一" : text.substr(0, bar);
  const auto bottom = below == U"百" ? 100 : read_whole(below);
  if (!top || bottom.value_or(0) == 0) return std::nullopt;
  return Rational(sign * *top, *bottom);
}

}  // namespace dsdrill
