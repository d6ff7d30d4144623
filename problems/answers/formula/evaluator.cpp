#include "problems/answers/formula/evaluator.hpp"

#include <boost/multiprecision/cpp_int.hpp>

#include "problems/answers/reading/typed.hpp"

namespace dsdrill {
namespace {

using Op = Expression::Op;
using Whole =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;
using Big =
    boost::multiprecision::number<boost::multiprecision::cpp_rational_backend, boost::multiprecision::et_off>;

constexpr Int largest_exponent = 64;
constexpr std::size_t most_bits = 1024;
constexpr Int most_work = 4'000'000;

Unreadable too_big() {
  return {tr("式中的数太大，无法计算（指数最大为 {}）。",
             "Its numbers grow too large to work out (the limit for an exponent is {}).", largest_exponent),
          nullptr};
}

// What the two kinds of number do differently.

bool is_whole(const Rational& x) { return x.whole(); }
bool is_whole(const Big& x) { return denominator(x) == 1; }

Rational floor_of(const Rational& x) { return x.top() / x.bottom() - (x.top() % x.bottom() < 0 ? 1 : 0); }
Big floor_of(const Big& x) {
  const Whole top = numerator(x);
  const Whole bottom = denominator(x);
  return {top / bottom - (top % bottom < 0 ? 1 : 0)};
}

std::size_t bits_in(const Whole& x) { return x == 0 ? 1 : msb(abs(x)) + 1; }

void check_size(const Rational& /*x*/) {}
void check_size(const Big& x) {
  if (bits_in(numerator(x)) + bits_in(denominator(x)) > most_bits) throw too_big();
}

/// One evaluation, in Rational or, where that overflows, in Big.
template <class N>
class Walk {
 public:
  Walk(const Expression& expression, Division division, Point point, Int& work)
      : nodes_(expression.nodes), division_(division), point_(point), work_(work) {}

  std::optional<N> result() {
    N root = value(std::ssize(nodes_) - 1);
    return undefined_ ? std::nullopt : std::optional<N>(std::move(root));
  }

 private:
  static constexpr bool big = std::is_same_v<N, Big>;
  static constexpr Int work_of_a_step = big ? 40 : 1;

  static N from(Rational x) {
    if constexpr (big) {
      return Big(x.top()) / x.bottom();
    } else {
      return x;
    }
  }

  static N truth(bool holds) { return holds ? 1 : 0; }
  static N ceil_of(const N& x) { return -floor_of(N(-x)); }
  static N truncated(const N& x) { return x < N(0) ? ceil_of(x) : floor_of(x); }

  N undefined() {
    undefined_ = true;
    return 0;
  }

  [[nodiscard]] Int variable(Int letter) const {
    if (letter == 'i') return point_.i;
    if (letter == 'j') return point_.j;
    return letter == 'm' ? point_.m : point_.n;
  }

  /// None where no case applies.
  std::optional<N> case_value(Int at) {
    const Expression::Node& node = nodes_[at];
    if (node.op < Op::when) return value(at);
    if (node.op == Op::when) return value(node.left) != N(0) ? case_value(node.right) : std::nullopt;
    std::optional<N> left = case_value(node.left);
    if (left && node.op == Op::otherwise) return left;
    std::optional<N> right = case_value(node.right);
    if (left && right && *left != *right) return undefined();
    return left ? left : right;
  }

  N value(Int at) {
    work_ += work_of_a_step;
    if (work_ > most_work) throw too_big();
    const Expression::Node& node = nodes_[at];
    if (node.op == Op::number) return from(node.value);
    if (node.op == Op::variable) return from(variable(node.value.top()));
    if (node.op >= Op::when) {
      const std::optional<N> chosen = case_value(at);
      return chosen ? *chosen : undefined();
    }
    const N a = value(node.left);
    switch (node.op) {
      case Op::negate: return -a;
      case Op::floor: return floor_of(a);
      case Op::ceil: return ceil_of(a);
      case Op::abs: return a < N(0) ? N(-a) : a;
      case Op::both: return truth(a != N(0) && value(node.right) != N(0));
      case Op::either: return truth(a != N(0) || value(node.right) != N(0));
      default: break;
    }
    N result = binary(node, a, value(node.right));
    check_size(result);
    return result;
  }

  N binary(const Expression::Node& node, const N& a, const N& b) {
    switch (node.op) {
      case Op::add: return a + b;
      case Op::subtract: return a - b;
      case Op::multiply: return a * b;
      case Op::power: return power(a, b);
      case Op::min: return b < a ? b : a;
      case Op::max: return a < b ? b : a;
      case Op::less: return truth(a < b);
      case Op::less_equal: return truth(a <= b);
      case Op::equal: return truth(a == b);
      case Op::not_equal: return truth(a != b);
      default: return b == N(0) ? undefined() : divide(node, a, b);
    }
  }

  N divide(const Expression::Node& node, const N& a, const N& b) {
    const N quotient = a / b;
    const bool truncates = division_ == Division::as_in_c && !node.decimal && is_whole(a) && is_whole(b);
    if (node.op == Op::floor_divide) return floor_of(quotient);
    if (node.op == Op::modulo) return a - b * (truncates ? truncated(quotient) : floor_of(quotient));
    return node.op == Op::divide && truncates ? truncated(quotient) : quotient;
  }

  N power(const N& base, const N& exponent) {
    if (!is_whole(exponent) || (base == N(0) && exponent < N(0))) return undefined();
    if (base == N(0) || base == N(1)) return exponent == N(0) ? N(1) : base;
    if (base == N(-1)) return is_whole(N(exponent / N(2))) ? 1 : -1;
    const N count = exponent < N(0) ? N(-exponent) : exponent;
    if (from(largest_exponent) < count) throw too_big();
    N result = 1;
    for (N done = 0; done < count; done = done + N(1)) {
      work_ += work_of_a_step;
      result = result * base;
      check_size(result);
    }
    return exponent < N(0) ? N(N(1) / result) : result;
  }

  const std::vector<Expression::Node>& nodes_;
  Division division_;
  Point point_;
  Int& work_;
  bool undefined_ = false;
};

}  // namespace

Value Evaluator::at(Point point) {
  try {
    return {Walk<Rational>(expression_, division_, point, work_).result()};
  } catch (const std::overflow_error&) {
    const std::optional<Big> large = Walk<Big>(expression_, division_, point, work_).result();
    if (!large) return {};
    constexpr std::size_t safe_bits = 63;
    const Whole top = numerator(*large);
    const Whole bottom = denominator(*large);
    if (bits_in(top) > safe_bits || bits_in(bottom) > safe_bits) return {.large = large->str()};
    return {Rational(top.convert_to<Int>(), bottom.convert_to<Int>())};
  }
}

}  // namespace dsdrill
