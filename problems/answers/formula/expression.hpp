#pragma once

#include <optional>
#include <vector>

#include "problems/answers/reading/rational.hpp"

namespace dsdrill {

/// A formula as a tree. Nodes refer to earlier ones by position, and the last is the root.
struct Expression {
  enum class Op {
    number,
    variable,
    negate,
    floor,
    ceil,
    abs,
    add,
    subtract,
    multiply,
    divide,          ///< written "/", which C would truncate
    divide_exactly,  ///< a fraction bar or ÷
    floor_divide,
    modulo,
    power,
    min,
    max,
    less,
    less_equal,
    equal,
    not_equal,
    both,
    either,     ///< from `less` to here are the conditions, which give 1 or 0
    when,       ///< right if left holds, else nothing
    agree,      ///< whichever side has a value; if both do, they must be equal
    otherwise,  ///< left if it has a value, else right
  };

  static constexpr Int none = -1;

  struct Node {
    Op op;
    Int left = none;
    Int right = none;
    Rational value = 0;    ///< a number's value, or a variable's letter
    bool decimal = false;  ///< has a decimal point in it, so C would not truncate
  };

  std::vector<Node> nodes;

  [[nodiscard]] Int root() const { return std::ssize(nodes) - 1; }
  [[nodiscard]] bool is_condition(Int node) const {
    return nodes[node].op >= Op::less && nodes[node].op <= Op::either;
  }
};

/// How "/" and "%" are meant.
enum class Division { exact, as_in_c };

/// A bound on the total degree, if the formula is a polynomial.
std::optional<Int> polynomial_degree(const Expression& expression);

}  // namespace dsdrill
