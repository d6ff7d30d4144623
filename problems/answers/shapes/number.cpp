#include "problems/answers/shapes/number.hpp"

#include "problems/answers/formula/working.hpp"

#include <cmath>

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

}  // namespace

Number Number::read(Typed typed) const {
  refuse_hedging(typed);
  if (style == Number::Style::sign) {
    if (const auto sign = read_sign(typed)) return {*sign, style};
  }
  try {
    const WrittenNumber written = read_working(typed);
    constexpr Int enough_places = 3;
    if (style == Number::Style::sign) return {written.value.sign(), style};
    return {written.places >= enough_places && written.rounds(value) ? value : written.value, style};
  } catch (const std::overflow_error&) {
    throw number_too_long(typed);
  }
}

bool Number::same(const Number& given) const { return value == given.value; }

std::string Number::spell() const { return value.str(); }

Text Number::form() const {
  if (style == Number::Style::sign) return {"只看符号，写 -1、0 或 1", "only the sign counts: -1, 0 or 1"};
  if (style == Number::Style::whole)
    return tr("一个整数，如 {}", "a whole number, such as {}", value == 98765 ? 56789 : 98765);
  return tr("一个分数，如 {}；写小数则至少保留三位",
            "a fraction such as {}, or a decimal to at least three places",
            value == Rational(1, 97) ? "1/89" : "1/97");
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
