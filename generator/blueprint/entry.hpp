#pragma once

#include "common/yaml/yaml.hpp"
#include "generator/blueprint/blueprint.hpp"

namespace dsdrill {

/// From a map of settings, or just a kind's name. Throws InputError naming the line.
Blueprint::Entry read_entry(const Yaml& item);

}  // namespace dsdrill
