#pragma once

#include "problems/marking/variants.hpp"

namespace dsdrill {

/// An answer to one part that is not the key, with what both its diagnosis and its deduction start from.
struct WrongPart {
  /// For multiple choice, `value` is that of the option picked.
  WrongPart(const Question& asked, Int place, Answer value, Variants& others);

  const Question& question;
  Int part;
  Answer given;
  Variants& variants;
  Difference difference;          ///< from the key
  std::vector<Mistake> mistakes;  ///< the kind's, for this part
  /// The methods among them whose whole result it is, each once.
  std::vector<const Method*> matched;

  /// Whether the kind may be asked about it: the key is the kind's, and a table has all its cells.
  [[nodiscard]] bool examinable() const;

  /// Its wrong entries as against `exercise`, less those that only follow from another.
  [[nodiscard]] Int slips(const Exercise& exercise, const Difference& found) const;
};

}  // namespace dsdrill
