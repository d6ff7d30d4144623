#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace dsdrill {

/// A set of questions' identities. Every draw looks into one, so it is a flat table: std::unordered_set
/// misses the cache twice as often, and Debian 12's Boost has no flat set.
class Identities {
 public:
  [[nodiscard]] std::size_t size() const { return size_; }

  [[nodiscard]] bool contains(std::uint64_t identity) const {
    return size_ > 0 && slots_[place_of(identity)] != vacant;
  }

  /// Whether it is new.
  bool insert(std::uint64_t identity) {
    if (2 * size_ >= slots_.size()) grow();
    if (std::exchange(slots_[place_of(identity)], stored(identity)) != vacant) return false;
    ++size_;
    return true;
  }

 private:
  static constexpr std::uint64_t vacant = 0;

  /// Identities are hashes already, and one more pair that collides does no harm.
  static std::uint64_t stored(std::uint64_t identity) { return identity == vacant ? ~vacant : identity; }

  [[nodiscard]] std::size_t place_of(std::uint64_t identity) const {
    const std::uint64_t sought = stored(identity);
    const std::size_t mask = slots_.size() - 1;
    std::size_t at = sought & mask;
    while (slots_[at] != vacant && slots_[at] != sought) at = (at + 1) & mask;
    return at;
  }

  void grow() {
    constexpr std::size_t fewest = 16;
    std::vector<std::uint64_t> earlier(std::max(fewest, 2 * slots_.size()), vacant);
    earlier.swap(slots_);
    for (const std::uint64_t identity : earlier) {
      if (identity != vacant) slots_[place_of(identity)] = identity;
    }
  }

  std::vector<std::uint64_t> slots_;  ///< a power of two of them, at most half in use
  std::size_t size_ = 0;
};

}  // namespace dsdrill
