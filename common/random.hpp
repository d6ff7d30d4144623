#pragma once

#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <string_view>
#include <utility>

#include "common/text/numbers.hpp"

namespace dsdrill {

/// SplitMix64's finaliser, applied to a value and a salt.
constexpr std::uint64_t mix(std::uint64_t value, std::uint64_t salt = 0) {
  value += (salt + 1) * 0x9E3779B97F4A7C15U;
  value = (value ^ (value >> 30U)) * 0xBF58476D1CE4E5B9U;
  value = (value ^ (value >> 27U)) * 0x94D049BB133111EBU;
  return value ^ (value >> 31U);
}

/// FNV-1a, mixed. Unlike std::hash it is the same everywhere.
constexpr std::uint64_t fingerprint(std::string_view text, std::uint64_t salt = 0) {
  std::uint64_t hash = 0xCBF29CE484222325U;
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3U;
  return mix(hash, salt);
}

/// Different at every call, for a run that was given no seed.
std::uint64_t fresh_seed();

/// Draws that are the same under every compiler and library, which the standard distributions are
/// not. Never draw twice among one call's arguments or one operator's operands: their order is not fixed.
class Random {
 public:
  explicit Random(std::uint64_t seed) : seed_(mix(seed)) {}

  std::uint64_t next() { return mix(seed_, drawn_++); }

  /// Both ends included; `low` if the range is empty. The bias of the remainder is below 2^-40 here.
  Int between(Int low, Int high) {
    if (high <= low) return low;
    return low + static_cast<Int>(next() % static_cast<std::uint64_t>(high - low + 1));
  }

  bool one_in(Int odds) { return between(1, odds) == 1; }

  template <class Range>
  auto pick(const Range& range) {
    return *std::next(std::begin(range), between(0, std::ssize(range) - 1));
  }

  template <class T>
  T pick(std::initializer_list<T> values) {
    return pick<std::initializer_list<T>>(values);
  }

  template <class Range>
  void shuffle(Range& range) {
    for (Int k = std::ssize(range) - 1; k > 0; --k) std::swap(range[k], range[between(0, k)]);
  }

 private:
  std::uint64_t seed_;
  std::uint64_t drawn_ = 0;
};

}  // namespace dsdrill
