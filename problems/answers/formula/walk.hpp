#pragma once

#include <optional>
#include <utility>

#include "problems/answers/formula/expression.hpp"
#include "problems/answers/reading/typed.hpp"

namespace dsdrill {

inline constexpr Int largest_exponent = 64;

inline Unreadable too_large_to_work_out() {
  return {tr("式中的数太大，无法计算（指数最大为 {}）。",
             "Its numbers grow too large to work out (the limit for an exponent is {}).", largest_exponent),
          nullptr};
}

inline Rational rounded_down(Rational x) { return x.top() / x.bottom() - (x.top() % x.bottom() < 0 ? 1 : 0); }

/// One evaluation of a formula: the only statement of what its operations mean. An `Arithmetic` has a
/// Number type with the usual operators, `from`, `variable`, `floor_of`, `check_size` and `work_of_a_step`.
template <class Arithmetic>
class Walk {
 public:
  using N = typename Arithmetic::Number;

  Walk(const Expression& expression, Division division, const Arithmetic& arithmetic, Int& work)
      : nodes_(expression.nodes), division_(division), arithmetic_(arithmetic), work_(work) {}

  std::optional<N> result() {
    N root = value(std::ssize(nodes_) - 1);
    return undefined_ ? std::nullopt : std::optional<N>(std::move(root));
  }

 private:
  using Op = Expression::Op;
  static constexpr Int work_of_a_step = Arithmetic::work_of_a_step;
  static constexpr Int most_work = 4'000'000;

  static N from(Rational x) { return Arithmetic::from(x); }
  static N floor_of(const N& x) { return Arithmetic::floor_of(x); }
  static bool is_whole(const N& x) { return floor_of(x) == x; }
  static N truth(bool holds) { return N(holds ? 1 : 0); }
  static N ceil_of(const N& x) { return -floor_of(N(-x)); }
  static N truncated(const N& x) { return x < N(0) ? ceil_of(x) : floor_of(x); }

  N undefined() {
    undefined_ = true;
    return N(0);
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

  /// Half of the nodes are leaves, which are spared the call.
  [[gnu::always_inline]] N value(Int at) {
    work_ += work_of_a_step;
    if (work_ > most_work) throw too_large_to_work_out();
    const Expression::Node& node = nodes_[at];
    if (node.op == Op::number) return from(node.value);
    if (node.op == Op::variable) return arithmetic_.variable(static_cast<char32_t>(node.value.top()));
    return operation(at);
  }

  N operation(Int at) {
    const Expression::Node& node = nodes_[at];
    if (node.op >= Op::when) {
      const std::optional<N> chosen = case_value(at);
      return chosen ? *chosen : undefined();
    }
    const N a = node.op == Op::floor || node.op == Op::ceil ? exact_value(node.left) : value(node.left);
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
    Arithmetic::check_size(result);
    return result;
  }

  /// Whoever writes a rounding means what is inside it exactly, and not as C would divide.
  N exact_value(Int at) {
    const Division outside = std::exchange(division_, Division::exact);
    N result = value(at);
    division_ = outside;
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
    if (node.op == Op::floor_divide) return floor_of(quotient);
    const bool truncates = division_ == Division::as_in_c && !node.decimal && is_whole(a) && is_whole(b);
    if (node.op == Op::modulo) return a - b * (truncates ? truncated(quotient) : floor_of(quotient));
    return node.op == Op::divide && truncates ? truncated(quotient) : quotient;
  }

  N power(const N& base, const N& exponent) {
    if (!is_whole(exponent) || (exponent < N(0) && base == N(0))) return undefined();
    const N count = exponent < N(0) ? N(-exponent) : exponent;
    if (from(largest_exponent) < count) {
      if (base == N(0) || base == N(1)) return base;
      if (base == N(-1)) return is_whole(N(exponent / N(2))) ? N(1) : N(-1);
      throw too_large_to_work_out();
    }
    N result(1);
    for (N done(0); done < count; done = done + N(1)) {
      work_ += work_of_a_step;
      result = result * base;
      Arithmetic::check_size(result);
    }
    return exponent < N(0) ? N(N(1) / result) : result;
  }

  const std::vector<Expression::Node>& nodes_;
  Division division_;
  const Arithmetic& arithmetic_;
  Int& work_;
  bool undefined_ = false;
};

}  // namespace dsdrill
