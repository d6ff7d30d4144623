#pragma once

#include "common/system/parallel.hpp"
#include "generator/order.hpp"

namespace dsdrill {

struct Generated {
  Set set;
  Int added = 0;
  std::vector<Text> warnings;
};

/// Writes a new set, or adds the missing papers to the same set. Throws InputError, having changed
/// nothing, if the folder holds anything else or the blueprint cannot be met. Runs on one folder take turns.
Generated generate_set(const SetOrder& order, const Progress& progress);

}  // namespace dsdrill
