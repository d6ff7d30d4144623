#pragma once

#include "generator/blueprint/blueprint.hpp"

namespace dsdrill {

struct Preset {
  std::string_view name;
  Phrase title;  ///< a stored set is known by the English one, so that may not change
  Blueprint (*build)();

  [[nodiscard]] Blueprint blueprint() const;
};

const std::vector<Preset>& presets();

/// Null if there is none of that name.
const Preset* find_preset(std::string_view name);

}  // namespace dsdrill
