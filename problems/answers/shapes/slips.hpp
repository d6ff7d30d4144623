#pragma once

#include "common/random.hpp"

/// What the shapes' near misses are made of.
namespace dsdrill {

template <class Sequence>
auto& any_item(Sequence& items, Random& random) {
  return items[random.between(0, std::ssize(items) - 1)];
}

inline Int up_or_down(Random& random) { return random.pick({-1, 1}); }

/// One up or down, but not below `least`.
inline void nudge(Int& value, Int least, Random& random) { value += value <= least ? 1 : up_or_down(random); }

/// Of the many values that a slip could put into a matrix or a triplet, the share of any one.
inline constexpr double chance_of_one_entry = 0.02;

}  // namespace dsdrill
