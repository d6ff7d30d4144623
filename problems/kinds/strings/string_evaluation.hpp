#pragma once

#include <optional>
#include <vector>

#include "problems/kinds/strings/string_calls.hpp"

/// Working out nested string operations, rightly or by a wrong idea of them.
namespace dsdrill::kinds {

/// A wrong idea of how the operations work.
enum class Misreading {
  none,
  other_base,
  blanks_uncounted,
  whole_words,
  first_only,
  length_as_end,
  insert_after,
  overwritten,
  uncut,
  cut_short,
  by_length,
  pos_ignored,
  from_pos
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

struct StringRules {
  Int base;
  std::optional<Int> maxlen;
};

Evaluation evaluate(const StringTerm& call, StringRules rules, Misreading misreading = Misreading::none);

}  // namespace dsdrill::kinds
