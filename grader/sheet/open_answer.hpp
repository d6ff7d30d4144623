#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "common/text/numbers.hpp"

/// An answer that is marked by hand, and so is kept as it was typed.
namespace dsdrill {

/// Whether a text starts as a question on a paper does, with "(10 分)" or "(1 point)".
bool starts_with_points(std::string_view text);

/// What follows those points; the whole text if there are none.
std::string_view without_points(std::string_view text);

/// Cuts the lines below an open slot where the handout's comment on question `next` begins.
void drop_next_question(std::vector<std::string_view>& lines, Int next);

/// From what follows the key and the lines below it, less the indent that they all share.
std::string open_answer(std::string_view head, const std::vector<std::string_view>& below);

}  // namespace dsdrill
