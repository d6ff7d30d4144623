#pragma once

#include <optional>
#include <string>

#include "common/text/numbers.hpp"

namespace dsdrill {

/// The key that a line of a sheet starts with.
struct SheetKey {
  enum class Type {
    field,       ///< set, paper, student, name or answers
    slot,        ///< "q1:", "Q1.", "第1题"
    bare_slot,   ///< "1:", which inside an answer could be a row's label
    loose_slot,  ///< "1." or "1、", which could be data too
    part,        ///< "a:" under a slot
  };

  Type type;
  std::string name;  ///< in its usual spelling
  std::string_view rest;
  Int question = 0;  ///< the number in a slot's name
};

std::optional<SheetKey> read_sheet_key(std::string_view line);

}  // namespace dsdrill
