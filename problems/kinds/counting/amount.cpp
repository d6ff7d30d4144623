#include "problems/kinds/counting/amount.hpp"

#include <algorithm>

#include "common/text/text.hpp"

namespace dsdrill::kinds {

Amount::Amount(Multiples multiples, Int constant) : constant_(constant) {
  if (!multiples.empty()) multiples_ = std::make_shared<const Multiples>(std::move(multiples));
}

const Amount::Multiples& Amount::multiples() const {
  static const Multiples none;
  return is_number() ? none : *multiples_;
}

Amount Amount::named(std::string name) { return {{{1, std::move(name)}}, 0}; }

Amount Amount::half_product(const Amount& a, const Amount& b) {
  if (a.is_number() && b.is_number()) return core::multiply(a.constant_, b.constant_) / 2;
  // The books write i(i-1)/2.
  const bool swap = b.factor().size() == 1;
  return named((swap ? b : a).factor() + "*" + (swap ? a : b).factor() + "/2");
}

std::string Amount::text() const {
  std::string text;
  for (const auto& [times, of] : multiples()) {
    if (times < 0 || !text.empty()) text += times < 0 ? '-' : '+';
    const bool cancels = times == 2 && of.ends_with("/2");
    if (std::abs(times) != 1 && !cancels) text += std::to_string(std::abs(times)) + "*";
    text.append(of, 0, of.size() - (cancels ? 2 : 0));
  }
  if (constant_ > 0 && !text.empty()) text += '+';
  return constant_ != 0 || text.empty() ? text + std::to_string(constant_) : text;
}

std::string Amount::factor() const {
  const bool bare =
      is_number() ? constant_ >= 0 : multiples().size() == 1 && multiples()[0].times > 0 && constant_ == 0;
  return bare ? text() : "(" + text() + ")";
}

Amount Amount::formula_sum(const Amount& a, const Amount& b, Int sign) {
  Amount sum = a;
  sum.constant_ = core::add(a.constant_, core::multiply(sign, b.constant_));
  if (b.is_number()) return sum;
  Multiples all = a.multiples();
  for (const auto& [times, of] : b.multiples()) {
    const auto like = std::ranges::find(all, of, &Multiple::of);
    if (like == all.end()) {
      all.push_back({sign * times, of});
    } else {
      like->times += sign * times;
      if (like->times == 0) all.erase(like);
    }
  }
  return {std::move(all), sum.constant_};
}

Amount Amount::formula_product(const Amount& a, const Amount& b) {
  if (!a.is_number() && !b.is_number()) return Amount::named(a.factor() + "*" + b.factor());
  const Int scale = b.is_number() ? b.constant_ : a.constant_;
  const Amount& formula = b.is_number() ? a : b;
  if (scale == 0) return {};
  if (scale == 1) return formula;
  Multiples all = formula.multiples();
  for (Multiple& multiple : all) multiple.times = core::multiply(multiple.times, scale);
  return {std::move(all), core::multiply(formula.constant_, scale)};
}

std::string added(Int number) {
  return number == 0 ? "" : fmt::format(" {} {}", number < 0 ? '-' : '+', std::abs(number));
}

}  // namespace dsdrill::kinds
