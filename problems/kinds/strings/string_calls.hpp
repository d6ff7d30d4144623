#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "common/text/numbers.hpp"

/// Nested calls of the textbook's string operations, such as Concat(SubString('abcde',2,3),'x').
///
///     term    = product {("+" | "-") product}
///     product = item {"*" item}
///     item    = 'string' | "string" | digits | name "(" term {"," term} ")" | "(" term ")"
///
/// Names are read in any case, and full-width signs as the plain ones.
namespace dsdrill::kinds {

inline constexpr Int longest_string = 1000;

enum class Operation {
  length,
  concat,
  substring,
  index,
  replace,
  insert,
  erase,
  compare,
  add,
  subtract,
  multiply
};

constexpr bool is_arithmetic(Operation operation) { return operation >= Operation::add; }

std::string_view operation_name(Operation operation);

/// Throws ParameterError, which blames `parameter`.
Operation operation_named(std::string_view name, std::string_view parameter);

using StringValue = std::variant<Int, std::u32string>;

/// A call, or without an operation a constant.
struct StringTerm {
  std::optional<Operation> operation{};
  StringValue constant{};
  std::vector<StringTerm> arguments{};
};

/// Checks names, counts and types. Throws ParameterError.
StringTerm read_call(std::string_view text);

}  // namespace dsdrill::kinds
