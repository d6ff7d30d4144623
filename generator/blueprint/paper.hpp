#pragma once

#include <cstdint>

#include "generator/blueprint/blueprint.hpp"

namespace dsdrill {

/// A blueprint with its conventions settled. Where it pins none, the bases, the order and the header are
/// the same throughout the paper; a first paper, drawn from the seed alone, fixes the others question by
/// question.
class PaperPlan {
 public:
  /// How the question of one number is drawn.
  struct Item {
    const Blueprint::Entry* entry;
    Int place_in_entry;
    Request request;
    bool fixed;                                   ///< its pins leave nothing to draw
    std::vector<std::uint64_t> left_for_later{};  ///< the questions of fixed items after it
    bool deviates = false;                        ///< the paper's conventions left it no question
  };

  /// The blueprint must outlive it. Throws InputError naming the blueprint's line.
  PaperPlan(const Blueprint& blueprint, std::uint64_t seed);

  [[nodiscard]] const std::vector<Item>& items() const { return items_; }
  [[nodiscard]] const Questions& first_paper() const { return first_paper_; }

  /// Takes the conventions of a paper that was drawn before.
  void follow(const Questions& paper);

  /// One question of the paper that `paper_seed` stands for. Throws InputError naming the blueprint's line.
  [[nodiscard]] Drawn draw(std::uint64_t paper_seed, std::size_t item, const Taken& taken,
                           const Identities& elsewhere) const;

 private:
  Drawn draw_first(std::uint64_t seed, std::size_t item, const Taken& taken,
                   std::vector<Blueprint::Convention> conventions);

  const Blueprint& blueprint_;
  std::vector<Item> items_;
  Questions first_paper_;
};

/// One paper, with one convention throughout. Throws InputError naming the blueprint's line.
Questions deal_paper(const Blueprint& blueprint, std::uint64_t seed);

}  // namespace dsdrill
