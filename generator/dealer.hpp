#pragma once

#include <cstdint>

#include "generator/blueprint/blueprint.hpp"

namespace dsdrill {

/// Draws the papers of a set in order. The first fixes each slot's conventions; the others keep them
/// and avoid the questions already dealt. A question depends only on the seed and on those before it,
/// in its paper and in earlier papers, and never on the number of threads.
class Dealer {
 public:
  Dealer(const Blueprint& blueprint, std::uint64_t seed);

  /// Takes note of a paper dealt in an earlier run.
  void remember(const Questions& paper);

  /// Calls should end at multiples of this or at the end of the set: batches shape what is drawn.
  static constexpr Int batch_size = 64;

  /// The next papers. Throws InputError naming the blueprint's line.
  std::vector<Questions> deal(Int count);

  [[nodiscard]] std::vector<Text> warnings() const;

 private:
  struct Slot {
    const Blueprint::Entry* entry;
    Int place_in_entry;
    Request request;
    bool fixed;                                   ///< its pins leave nothing to draw
    std::vector<std::uint64_t> left_for_later{};  ///< the questions of fixed slots after it
    Identities dealt{};
    bool exhausted = false;
    bool other_difficulty = false;
  };

  [[nodiscard]] Drawn draw_slot(Int number, std::size_t slot, const Taken& taken) const;
  [[nodiscard]] std::vector<Drawn> draw_paper(Int number) const;

  /// For the paper that is next in order: draws again what one of its batch got first, then takes it.
  void redraw_collisions(std::vector<Drawn>& paper) const;
  Questions accept(std::vector<Drawn> paper);
  void note(Slot& slot, const Question& question, std::uint64_t identity) const;

  const Blueprint& blueprint_;
  std::uint64_t seed_;
  std::vector<Slot> slots_;

  Int papers_ = 0;
};

}  // namespace dsdrill
