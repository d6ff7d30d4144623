#pragma once

#include <optional>

#include "problems/answers/formula/proof.hpp"
#include "problems/answers/formula/region.hpp"

/// Comparing a formula with its key. "/" may be meant exactly or as in C, so long as one reading holds.
namespace dsdrill {

enum class Likeness { equal, different, unproved };

/// On the whole region, or on one of its patches.
Likeness compare(const Expression& key, const Expression& given, const Region& region,
                 std::optional<Int> only_patch = std::nullopt);

/// A point at which they differ, in the smallest matrix if they do in a small one.
/// Throws Unreadable if the numbers grow too large.
std::optional<Point> counterexample(const Expression& key, const Expression& given, Division division,
                                    const Region& region);

}  // namespace dsdrill
