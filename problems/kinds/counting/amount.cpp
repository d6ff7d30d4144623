#include "problems/kinds/counting/amount.hpp"

#include <algorithm>

#include "common/text/text.hpp"
#include "problems/core/checked.hpp"

namespace dsdrill::kinds {

Amount Amount::named(std::string name) {
  Amount amount;
  amount.multiples_.push_back({1, std::move(name)});
  return amount;
}

Amount Amount::half_product(const Amount& a, const Amount& b) {
  if (a.is_number() && b.is_number()) return core::multiply(a.constant_, b.constant_) / 2;
  // The books write i(i-1)/2.
  const bool swap = b.factor().size() == 1;
  return named((swap ? b : a).factor() + "*" + (swap ? a : b).factor() + "/2");
}

std::string Amount::text() const {
  std::string text;
  for (const auto& [times, of] : multiples_) {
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
      is_number() ? constant_ >= 0 : multiples_.size() == 1 && multiples_[0].times > 0 && constant_ == 0;
  return bare ? text() : "(" + text() + ")";
}

Amount operator+(Amount a, const Amount& b) {
  a.constant_ = core::add(a.constant_, b.constant_);
  for (const Amount::Multiple& more : b.multiples_) {
    const auto like = std::ranges::find(a.multiples_, more.of, &Amount::Multiple::of);
    if (like == a.multiples_.end()) {
      a.multiples_.push_back(more);
    } else {
      like->times += more.times;
      if (like->times == 0) a.multiples_.erase(like);
    }
  }
  return a;
}

Amount operator*(const Amount& a, const Amount& b) {
  if (!a.is_number() && !b.is_number()) return Amount::named(a.factor() + "*" + b.factor());
  const Int scale = b.is_number() ? b.constant_ : a.constant_;
  if (scale == 0) return {};
  Amount product = b.is_number() ? a : b;
  product.constant_ = core::multiply(product.constant_, scale);
  for (Amount::Multiple& multiple : product.multiples_)
    multiple.times = core::multiply(multiple.times, scale);
  return product;
}

std::string added(Int number) {
  return number == 0 ? "" : fmt::format(" {} {}", number < 0 ? '-' : '+', std::abs(number));
}

}  // namespace dsdrill::kinds
