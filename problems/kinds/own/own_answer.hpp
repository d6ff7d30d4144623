#pragma once

#include "problems/answers/answer.hpp"

/// A teacher's answer, which says by its looks how the students' are to be read.
namespace dsdrill::kinds {

inline constexpr std::string_view own_shapes =
    "number table pair triplets matrix formula list string term judge";

/// One of `own_shapes`.
std::string_view shape_by_looks(std::string_view answer);

/// None if the answer is not of that shape.
std::optional<Answer> own_answer(std::string_view answer, std::string_view shape);

}  // namespace dsdrill::kinds
