#pragma once

#include <optional>
#include <string>

#include "common/text/numbers.hpp"

namespace dsdrill {

/// The key that a line of a sheet starts with.
struct SheetKey {
  enum class Type {
    field,    ///< set, paper, check, student, name or class
    label,    ///< "answers:", "答："
    slot,     ///< "q1:", "Q1.", "第一题"
    numeral,  ///< "1.", "(1)", "①", which may also number a row of an answer
    part,     ///< "a:" under a slot
  };
  enum class Style { none, colon, stop, comma, bracket, brackets, circle, chinese };

  Type type;
  std::string name;  ///< in its usual spelling
  std::string_view rest;
  Int question = 0;            ///< the number in a slot's name
  Style style = Style::none;   ///< of a numeral
  bool reads_as_data = false;  ///< a numeral that is also the start of "2.5" or "2、1、5"

  [[nodiscard]] bool is_numbered() const { return type == Type::slot || type == Type::numeral; }
};

std::optional<SheetKey> read_sheet_key(std::string_view line);

}  // namespace dsdrill
