#pragma once

#include <optional>
#include <string>
#include <vector>

#include "problems/answers/rational.hpp"
#include "problems/answers/typed.hpp"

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
    either,     // conditions: 1 or 0
    when,       ///< right if left holds, else nothing
    agree,      ///< whichever side has a value; if both do, they must be equal
    otherwise,  ///< left if it has a value, else right
  };

  struct Node {
    Op op;
    Int left = -1;
    Int right = -1;
    Rational value = 0;    ///< a number's value, or a variable's letter
    bool decimal = false;  ///< has a decimal point in it, so C would not truncate
  };

  std::vector<Node> nodes;

  [[nodiscard]] Int root() const { return std::ssize(nodes) - 1; }
  [[nodiscard]] bool is_condition(Int node) const {
    return nodes[node].op >= Op::less && nodes[node].op <= Op::either;
  }
};

/// Reads lower-case text in which the letters of `variables` may occur. Throws Unreadable.
Expression read_expression(Typed text, Typed variables);

/// A bound on the total degree, if the formula is a polynomial.
std::optional<Int> polynomial_degree(const Expression& expression);

/// A cell (i, j) of an m by n matrix.
struct Point {
  Int m;
  Int n;
  Int i;
  Int j;
};

/// An exact value: none, one that fits a Rational, or the digits of a larger one.
struct Value {
  std::optional<Rational> small{};
  std::string large{};
  [[nodiscard]] bool defined() const { return small || !large.empty(); }
  bool operator==(const Value&) const = default;
};

enum class Division { exact, as_in_c };

/// Evaluates one formula at many points. Throws Unreadable once the numbers or the work pass the limits.
class Evaluator {
 public:
  Evaluator(const Expression& expression, Division division) : expression_(expression), division_(division) {}
  Value at(Point point);

 private:
  const Expression& expression_;
  Division division_;
  Int work_ = 0;
};

}  // namespace dsdrill
