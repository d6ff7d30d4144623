
#include "problems/answers/formula/working.hpp"
#include "problems/answers/shape_rules.hpp"

namespace dsdrill::shapes {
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

Number read(const Number& key, Typed text) {
  refuse_hedging(text);
  if (key.style == Number::Style::sign) {
    if (const auto sign = read_sign(text)) return {*sign, key.style};
  }
  try {
    const WrittenNumber written = read_working(text);
    constexpr Int enough_places = 3;
    if (key.style == Number::Style::sign) return {written.value.sign(), key.style};
    return {written.places >= enough_places && written.rounds(key.value) ? key.value : written.value,
            key.style};
  } catch (const std::overflow_error&) {
    throw number_too_long(text);
  }
}

bool same(const Number& key, const Number& given) { return key.value == given.value; }

std::string spell(const Number& number) { return number.value.str(); }

Text form(const Number& key) {
  if (key.style == Number::Style::sign)
    return {"只看符号，写 -1、0 或 1", "only the sign counts: -1, 0 or 1"};
  if (key.style == Number::Style::whole)
    return tr("一个整数，如 {}", "a whole number, such as {}", key.value == 98765 ? 56789 : 98765);
  return tr("一个分数，如 {}；写小数则至少保留三位",
            "a fraction such as {}, or a decimal to at least three places",
            key.value == Rational(1, 97) ? "1/89" : "1/97");
}

}  // namespace dsdrill::shapes
