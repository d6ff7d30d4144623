#pragma once

#include "common/system/files.hpp"
#include "generator/blueprint/blueprint.hpp"
#include "problems/set/set.hpp"

namespace dsdrill {

/// What one run of `generate` asks for.
struct SetOrder {
  fs::path folder;
  Blueprint blueprint;
  std::vector<Set::Paper> papers;
  bool roster = false;
  /// Without them: those of the set being extended, else a fresh seed, `usual_lang` and no versions.
  std::optional<std::uint64_t> seed;
  std::optional<Lang> lang;
  std::optional<Int> versions;
  Lang usual_lang = Lang::en;
  bool html = true;
};

/// A set, and what its further papers are drawn from.
struct OpenedSet {
  Set set;
  Blueprint blueprint;
};

/// A new set, as yet without papers or an id, or the one in the folder. Throws InputError if the folder holds
/// anything but the set that the order describes.
OpenedSet open_set(const SetOrder& order);

}  // namespace dsdrill
