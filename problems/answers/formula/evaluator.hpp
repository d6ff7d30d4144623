#pragma once

#include <optional>
#include <string>

#include "problems/answers/formula/expression.hpp"
#include "problems/answers/formula/point.hpp"

namespace dsdrill {

/// An exact value: none, one that fits a Rational, or the digits of a larger one.
struct Value {
  std::optional<Rational> small{};
  std::string large{};
  [[nodiscard]] bool defined() const { return small || !large.empty(); }
  bool operator==(const Value&) const = default;
};

/// Evaluates one formula at many points. Throws Unreadable once the numbers or the work pass the limits.
class Evaluator {
 public:
  Evaluator(const Expression& expression, Division division) : expression_(expression), division_(division) {}
  Value at(const Point& point);

 private:
  const Expression& expression_;
  Division division_;
  Int work_ = 0;
};

}  // namespace dsdrill
