#pragma once

#include <compare>
#include <numeric>
#include <string>

#include "common/text/numbers.hpp"
#include "common/text/text.hpp"
#include "problems/core/checked.hpp"

namespace dsdrill {

/// An exact fraction in lowest terms. Arithmetic throws std::overflow_error rather than wrap around.
class Rational {
 public:
  Rational(Int whole = 0) : top_(whole) {}

  /// `bottom` must not be zero.
  Rational(Int top, Int bottom) {
    // Negating both first rules out the one value whose magnitude does not fit.
    const Int divisor = std::gcd(core::subtract(0, top), core::subtract(0, bottom)) * (bottom < 0 ? -1 : 1);
    top_ = top / divisor;
    bottom_ = bottom / divisor;
  }

  [[nodiscard]] Int top() const { return top_; }
  [[nodiscard]] Int bottom() const { return bottom_; }
  [[nodiscard]] bool whole() const { return bottom_ == 1; }
  [[nodiscard]] Int sign() const { return top_ == 0 ? 0 : (top_ < 0 ? -1 : 1); }
  [[nodiscard]] double approximately() const {
    return static_cast<double>(top_) / static_cast<double>(bottom_);
  }
  [[nodiscard]] std::string str() const {
    return whole() ? std::to_string(top_) : fmt::format("{}/{}", top_, bottom_);
  }

  friend Rational operator+(Rational a, Rational b) {
    if (a.whole() && b.whole()) return core::add(a.top_, b.top_);
    return {core::add(core::multiply(a.top_, b.bottom_), core::multiply(b.top_, a.bottom_)),
            core::multiply(a.bottom_, b.bottom_)};
  }
  friend Rational operator-(Rational a) {
    a.top_ = core::subtract(0, a.top_);
    return a;
  }
  friend Rational operator-(Rational a, Rational b) { return a + -b; }
  friend Rational operator*(Rational a, Rational b) {
    if (a.whole() && b.whole()) return core::multiply(a.top_, b.top_);
    return {core::multiply(a.top_, b.top_), core::multiply(a.bottom_, b.bottom_)};
  }
  friend Rational operator/(Rational a, Rational b) {
    if (a.whole() && b.whole() && b.top_ > 0 && a.top_ % b.top_ == 0) return a.top_ / b.top_;
    return {core::multiply(a.top_, b.bottom_), core::multiply(a.bottom_, b.top_)};
  }
  friend bool operator==(Rational a, Rational b) = default;
  friend std::strong_ordering operator<=>(Rational a, Rational b) {
    return core::multiply(a.top_, b.bottom_) <=> core::multiply(b.top_, a.bottom_);
  }

 private:
  Int top_;
  Int bottom_ = 1;
};

}  // namespace dsdrill
