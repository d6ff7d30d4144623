#pragma once

#include <cstdint>
#include <limits>
#include <optional>

#include "problems/answers/code/syntax.hpp"

namespace dsdrill::c {

/// What a cell holds before it is given a value.
inline constexpr Int unset = std::numeric_limits<Int>::min();

/// A number is one cell, at 0.
struct Variable {
  std::string_view name{};
  std::vector<Int> cells{unset};
  Int first = 0;  ///< the lowest index
};

/// How a run ended.
struct Run {
  std::vector<Variable> variables;  ///< in the order of the function's names
  std::optional<Int> returned{};
  Text fault{};             ///< if it did not come to its end, as a clause
  std::uint64_t trace = 0;  ///< equal for two pieces that gave the same values all the way

  [[nodiscard]] const Variable& variable(std::string_view name) const;
};

/// Runs a function with `piece` in its blank. Indices and arithmetic are checked, and loops are stopped
/// after several times the turns that a quadratic algorithm would take on these arguments.
Run run(const Function& function, const Node& piece, const std::vector<Variable>& arguments);

}  // namespace dsdrill::c
