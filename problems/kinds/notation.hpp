#pragma once

#include <string>
#include <vector>

#include "common/text/text.hpp"

/// Writing numbers, tables and formulas in another convention.
namespace dsdrill::kinds {

/// In brackets if it is negative, to stand after an operator.
inline std::string operand(Int number) {
  return number < 0 ? fmt::format("({})", number) : std::to_string(number);
}

/// A table with a constant added to each entry.
inline std::vector<Int> plus(std::vector<Int> numbers, Int amount) {
  for (Int& number : numbers) number += amount;
  return numbers;
}

/// A formula with a constant added: "i+j", "i+j-1".
inline std::string plus(std::string formula, Int amount) {
  return amount == 0 ? std::move(formula) : fmt::format("{}{:+}", formula, amount);
}

}  // namespace dsdrill::kinds
