#pragma once

#include <cstdint>
#include <functional>

#include "generator/blueprint.hpp"

namespace dsdrill {

using Questions = std::vector<Question>;

/// Draws the papers of a set in order. The first fixes each slot's conventions; the others keep them
/// and avoid the questions already dealt. A question depends only on the seed and on those before it,
/// in its paper and in earlier papers, and never on the number of threads.
class Dealer {
 public:
  Dealer(const Blueprint& blueprint, std::uint64_t seed);

  /// Takes note of a paper dealt in an earlier run.
  void remember(const Questions& paper);

  /// The next papers: as many of `wanted` as make one batch. Throws InputError naming the blueprint's line.
  std::vector<Questions> deal(Int wanted);

  [[nodiscard]] std::vector<Text> warnings() const;

 private:
  struct Slot {
    const Blueprint::Entry* entry;
    Request request;
    Identities dealt{};
    bool exhausted = false;
    bool other_difficulty = false;
  };

  /// Draws from slot `from` on, keeping what the paper has before it.
  void draw(Int number, std::vector<Drawn>& paper, std::size_t from) const;
  [[nodiscard]] Drawn draw_slot(Int number, std::size_t slot, const Taken& taken) const;

  const Blueprint& blueprint_;
  std::uint64_t seed_;
  std::vector<Slot> slots_;
  std::vector<std::pair<std::size_t, std::uint64_t>> fixed_;  ///< the slots that their pins fix whole
  Int papers_ = 0;
};

}  // namespace dsdrill
