#pragma once

#include "common/system/files.hpp"
#include "common/system/parallel.hpp"
#include "generator/blueprint/blueprint.hpp"
#include "problems/set/set.hpp"

namespace dsdrill {

struct SetOrder {
  fs::path folder;
  Blueprint blueprint;
  std::vector<Set::Paper> papers;
  bool roster = false;
  /// Without them: those of the set being extended, else a fresh seed and `usual_lang`.
  std::optional<std::uint64_t> seed;
  std::optional<Lang> lang;
  Lang usual_lang = Lang::en;
  bool html = true;
};

struct Generated {
  Set set;
  Int added = 0;
  std::vector<Text> warnings;
};

/// Writes a new set, or adds the missing papers to the same set. Throws InputError, having changed
/// nothing, if the folder holds anything else or the blueprint cannot be met.
Generated generate_set(const SetOrder& order, const Progress& progress);

}  // namespace dsdrill
