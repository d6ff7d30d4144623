#pragma once

#include "generator/blueprint/paper.hpp"

namespace dsdrill {

/// Draws the papers of a set in the conventions of its plan, avoiding the questions already dealt. A paper
/// depends on the seed, its id and the papers dealt before it, and never on the number of threads.
class Dealer {
 public:
  /// Throws InputError naming the blueprint's line.
  Dealer(const Blueprint& blueprint, std::uint64_t seed);

  /// Takes note of a paper dealt in an earlier run. The first gives its conventions to those that follow.
  void remember(const Questions& paper);

  /// Calls should end at multiples of this or at the end of the set: batches shape what is drawn.
  static constexpr Int batch_size = 64;

  /// The next papers. Throws InputError naming the blueprint's line.
  std::vector<Questions> deal(const std::vector<std::string>& ids);
  /// The same for papers that are numbered.
  std::vector<Questions> deal(Int count);

  [[nodiscard]] std::vector<Text> warnings() const;

 private:
  /// What has been dealt under one question number.
  struct Pile {
    Identities dealt{};
    bool exhausted = false;
    bool other_difficulty = false;
    bool pays_a_guess = false;
  };

  [[nodiscard]] std::vector<Drawn> draw_paper(std::uint64_t paper_seed) const;

  /// For the paper that is next in order: draws again what one of its batch got first, then takes it.
  void redraw_collisions(std::uint64_t paper_seed, std::vector<Drawn>& paper) const;
  Questions accept(std::vector<Drawn> paper);

  PaperPlan plan_;
  std::uint64_t seed_;
  std::vector<Pile> piles_;
  Int papers_ = 0;
};

}  // namespace dsdrill
