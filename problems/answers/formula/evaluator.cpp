#include "problems/answers/formula/evaluator.hpp"

#include <boost/multiprecision/cpp_int.hpp>

#include "problems/answers/formula/walk.hpp"

namespace dsdrill {
namespace {

using Whole =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;
using Big =
    boost::multiprecision::number<boost::multiprecision::cpp_rational_backend, boost::multiprecision::et_off>;

std::size_t bits_in(const Whole& x) { return x == 0 ? 1 : msb(abs(x)) + 1; }

struct SmallArithmetic {
  using Number = Rational;
  static constexpr Int work_of_a_step = 1;

  static Rational from(Rational x) { return x; }
  static Rational floor_of(Rational x) { return x.whole() ? x : rounded_down(x); }
  static void check_size(Rational /*x*/) {}
  [[nodiscard]] Rational variable(char32_t letter) const { return point[letter]; }

  const Point& point;
};

/// For where a Rational overflows.
struct BigArithmetic {
  using Number = Big;
  static constexpr Int work_of_a_step = 40;
  static constexpr std::size_t most_bits = 1024;

  static Big from(Rational x) { return Big(x.top()) / x.bottom(); }
  static Big floor_of(const Big& x) {
    const Whole top = numerator(x);
    const Whole bottom = denominator(x);
    return {top / bottom - (top % bottom < 0 ? 1 : 0)};
  }
  static void check_size(const Big& x) {
    if (bits_in(numerator(x)) + bits_in(denominator(x)) > most_bits) throw too_large_to_work_out();
  }
  [[nodiscard]] Big variable(char32_t letter) const { return from(point[letter]); }

  const Point& point;
};

}  // namespace

Value Evaluator::at(const Point& point) {
  try {
    return {Walk(expression_, division_, SmallArithmetic{point}, work_).result()};
  } catch (const std::overflow_error&) {
    const std::optional<Big> large = Walk(expression_, division_, BigArithmetic{point}, work_).result();
    if (!large) return {};
    constexpr std::size_t safe_bits = 63;
    const Whole top = numerator(*large);
    const Whole bottom = denominator(*large);
    if (bits_in(top) > safe_bits || bits_in(bottom) > safe_bits) return {.large = large->str()};
    return {Rational(top.convert_to<Int>(), bottom.convert_to<Int>())};
  }
}

}  // namespace dsdrill
