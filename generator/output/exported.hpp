#pragma once

#include "common/system/files.hpp"
#include "common/system/parallel.hpp"
#include "problems/set/set.hpp"

namespace dsdrill {

/// What every export starts from.
struct WholeSet {
  /// Reads each paper's key. Throws InputError.
  WholeSet(const fs::path& folder, Set stored, const Progress& progress);

  Set set;
  std::vector<Questions> papers;
  std::vector<Text> warnings;  ///< of edited keys

  /// The different questions that the papers have at one place.
  [[nodiscard]] std::vector<const Question*> variants(Int index) const;
};

struct Exported {
  Int count = 0;  ///< of questions for a bank, of papers for Word
  std::vector<Text> warnings{};
};

}  // namespace dsdrill
