#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "common/text/numbers.hpp"

/// Comparing lists in order, so that one missing item does not spoil those after it.
namespace dsdrill {

/// The places of `given` that are outside a longest subsequence which it has in common with `key`.
template <class T>
std::vector<Int> out_of_sequence(const std::vector<T>& key, const std::vector<T>& given) {
  const std::size_t width = given.size() + 1;
  std::vector<std::uint16_t> table((key.size() + 1) * width, 0);
  const auto longest_from = [&](std::size_t k, std::size_t g) -> std::uint16_t& {
    return table[k * width + g];
  };
  for (std::size_t k = key.size(); k-- > 0;) {
    for (std::size_t g = given.size(); g-- > 0;) {
      longest_from(k, g) = key[k] == given[g] ? static_cast<std::uint16_t>(longest_from(k + 1, g + 1) + 1)
                                              : std::max(longest_from(k + 1, g), longest_from(k, g + 1));
    }
  }

  std::vector<Int> places;
  for (std::size_t k = 0, g = 0; g < given.size();) {
    if (k < key.size() && key[k] == given[g]) {
      ++k;
      ++g;
    } else if (k < key.size() && longest_from(k + 1, g) >= longest_from(k, g + 1)) {
      ++k;
    } else {
      places.push_back(static_cast<Int>(g++));
    }
  }
  return places;
}

/// The items that earn marks. Each beyond the number wanted cancels a right one, so a flood earns nothing.
constexpr Int net_right(Int wanted, Int given, Int wrong) {
  return given - wrong - std::max<Int>(0, given - wanted);
}

}  // namespace dsdrill
