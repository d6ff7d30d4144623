#include "problems/answers/formula/expression.hpp"

#include <algorithm>

namespace dsdrill {

std::optional<Int> polynomial_degree(const Expression& expression) {
  using Op = Expression::Op;
  constexpr Int none = Expression::none;
  constexpr Int highest = 64;
  std::vector<Int> degrees;
  degrees.reserve(expression.nodes.size());
  for (const Expression::Node& node : expression.nodes) {
    const Int left = node.left == none ? 0 : degrees[node.left];
    const Int right = node.right == none ? 0 : degrees[node.right];
    Int degree = none;
    if (node.op == Op::number || node.op == Op::negate || node.op == Op::add || node.op == Op::subtract)
      degree = std::max(left, right);
    if (node.op == Op::variable) degree = 1;
    if (node.op == Op::multiply) degree = left + right;
    if ((node.op == Op::divide || node.op == Op::divide_exactly) && right == 0) degree = left;
    if (node.op == Op::power) {
      const Expression::Node& exponent = expression.nodes[node.right];
      if (exponent.op == Op::number && exponent.value.whole() && exponent.value <= highest)
        degree = left * exponent.value.top();
    }
    if (degree == none || degree > highest) return std::nullopt;
    degrees.push_back(degree);
  }
  return degrees.back();
}

}  // namespace dsdrill
