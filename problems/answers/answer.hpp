#pragma once

#include <optional>
#include <string>
#include <variant>

#include "problems/answers/shapes.hpp"

/// Reading, comparing and spelling an answer of any shape.
namespace dsdrill {

using Answer = std::variant<Number, Table, Pair, Triplets, Matrix, Characters, Formula, Choice>;

inline constexpr std::size_t longest_answer = 20000;

/// What a text came to: an answer, a fault, or neither if it is blank.
struct Reading {
  std::optional<Answer> answer{};
  Text fault{};
  Int fault_at = 0;  ///< in visible characters
};

/// Reads a text as the shape of `key`.
Reading read_answer(const Answer& key, std::string_view typed);

/// Whether two answers of one shape are equal by value.
bool same_answer(const Answer& key, const Answer& given);

Difference difference(const Answer& key, const Answer& given);

/// On one line, as a student may type it.
std::string spell(const Answer& answer);

/// How to write an answer of this shape, with an example that is not the key.
Text answer_form(const Answer& key);

}  // namespace dsdrill
