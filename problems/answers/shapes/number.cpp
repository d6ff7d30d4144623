#include "problems/answers/shapes/number.hpp"

#include <algorithm>
#include <cmath>

#include "problems/answers/formula/working.hpp"

namespace dsdrill {
namespace {

std::optional<Int> read_sign(Typed text) {
  std::u32string tight(
      text.substr(text.starts_with(U"strcompare(") ? closing_bracket(text.substr(10)) + 11 : 0));
  std::erase(tight, ' ');
  if (is_one_of(tight, {U"<0", U"<", U"-", U"s<t", U"小于0", U"小于零", U"小于", U"负", U"负数", U"负值",
                        U"negative", U"less", U"lessthan0", U"lessthanzero"}))
    return -1;
  if (is_one_of(tight, {U">0", U">", U"+", U"s>t", U"大于0", U"大于零", U"大于", U"正", U"正数", U"正值",
                        U"positive", U"greater", U"greaterthan0", U"greaterthanzero"}))
    return 1;
  if (is_one_of(tight, {U"=", U"s=t", U"零", U"相等", U"zero", U"equal"})) return 0;
  return std::nullopt;
}

/// The exact value that a rounded decimal stands for.
Rational unrounded(const WrittenNumber& written, const Number& key, Typed typed) {
  constexpr Int fewest_places = 2;
  if (written.places < fewest_places || written.value == key.value) return written.value;
  const auto rival = std::ranges::find_if(
      key.rivals, [&](Rational wrong) { return wrong != key.value && written.rounds(wrong); });
  if (!written.rounds(key.value)) return rival == key.rivals.end() ? written.value : *rival;
  if (written.places > fewest_places || rival == key.rivals.end()) return key.value;
  throw Unreadable(
      {"只保留两位小数，分不清正确结果和一种常见的错误。请写分数，或再多保留一位。",
       "Two places cannot tell the right result from a common mistake's. Give a fraction, or one place more."},
      typed.data());
}

}  // namespace

Number Number::read(Typed typed) const {
  refuse_hedging(typed);
  if (style == Style::sign) {
    if (const auto sign = read_sign(typed)) return {*sign, style};
  }
  try {
    const WrittenNumber written = read_working(typed);
    if (style == Style::sign) return {written.value.sign(), style};
    if (written.as_product == value && written.value != value) {
      throw Unreadable(
          tr("这可以读作 {}，也可以读作乘积 {}。请只写结果。",
             "This could be {} or the product {}. Give the result alone.", written.value.str(), value.str()),
          typed.data());
    }
    return {unrounded(written, *this, typed), style};
  } catch (const std::overflow_error&) {
    throw number_too_long(typed);
  }
}

bool Number::same(const Number& given) const { return value == given.value; }

std::string Number::spell() const { return value.str(); }

Text Number::form() const {
  if (style == Style::sign) return {"只看符号，写 -1、0 或 1", "-1, 0 or 1: only the sign counts"};
  if (style == Style::whole) return {"一个整数，可以带算式", "a whole number, with or without its working"};
  return {"一个分数（分子/分母），或至少保留两位的小数",
          "a fraction (top/bottom), or a decimal to two places or more"};
}

Difference Number::differ(const Number& /*given*/) const { return {}; }

Comparable Number::comparable() const {
  using As = Comparable::As;
  return {style == Style::whole ? As::whole : (style == Style::sign ? As::sign : As::decimal), value};
}

Number Number::near_miss(Int grain, Random& random) const {
  const Int distance = random.pick({-3, -2, -1, -1, 1, 1, 2, 3});
  if (style == Style::whole) return {value + distance * grain, style};
  if (style == Style::sign) return {random.between(-1, 1), style};
  const Int scale = random.between(1, 2);
  const Int top = value.top() * scale + distance;
  const Int bottom = value.bottom() * scale + random.between(0, 2);
  return top > 0 && top < bottom ? Number{Rational(top, bottom), style} : *this;
}

double Number::slip_chance(const Number& given, Int /*wrong_cells*/) const {
  constexpr double chance_of_one_fraction = 0.05;
  // One slip in six misses by 1 in a given direction, one in eight by 2, and so on.
  constexpr double odds_beside_the_key = 4;
  constexpr double odds_a_step_away = 2;
  if (style == Style::sign) return 1;
  if (!value.whole()) return chance_of_one_fraction;
  const double distance = std::abs(static_cast<double>(value.top()) - static_cast<double>(given.value.top()));
  return 1 / (odds_beside_the_key + odds_a_step_away * distance);
}

}  // namespace dsdrill
