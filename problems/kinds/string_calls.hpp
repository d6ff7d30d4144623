#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "common/numbers.hpp"

/// Nested calls of the textbook's string operations, such as Concat(SubString('abcde',2,3),'x').
namespace dsdrill::kinds {

enum class Operation { length, concat, substring, index, replace, insert, erase, compare };

std::string_view operation_name(Operation operation);

using StringValue = std::variant<Int, std::u32string>;

/// A call, or without an operation a constant.
struct Call {
  std::optional<Operation> operation{};
  StringValue constant{};
  std::vector<Call> arguments{};
};

/// Checks names, counts and types. Throws ParameterError.
Call read_call(std::string_view text);

/// A wrong idea of how the operations work.
enum class Misreading {
  none,
  from_zero,
  blanks_uncounted,
  whole_words,
  first_only,
  length_as_end,
  insert_after,
  uncut,
  by_length
};

struct Step {
  Operation operation;
  std::vector<StringValue> arguments;
  StringValue result;
};

/// Each call, innermost first, so that the last step holds the result. Stops early, returning the
/// step that failed as `failed`, at arguments that are out of range.
struct Evaluation {
  std::vector<Step> steps;
  std::optional<Step> failed;
};

Evaluation evaluate(const Call& call, std::optional<Int> maxlen, Misreading misreading = Misreading::none);

}  // namespace dsdrill::kinds
