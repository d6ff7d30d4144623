#pragma once

#include <string_view>

#include "common/text/text.hpp"

/// The rules by which an answer that is not right may still earn marks.
namespace dsdrill {

enum class Scoring { partial, all_or_nothing, deduct };

/// Throws InputError, which names `line`.
Scoring parse_scoring(std::string_view name, Int line);
std::string_view scoring_name(Scoring scoring);

/// The rule as a class is told it, in two sentences.
Phrase scoring_rule(Scoring scoring);

/// A mark's deduction with the points that it cost: "2 wrong cells, −5". Empty if the deduction is.
Text with_points_lost(const Text& deduction, double points);

}  // namespace dsdrill
