#pragma once

#include "common/system/files.hpp"
#include "generator/blueprint/blueprint.hpp"

namespace dsdrill {

/// Throws InputError naming the file and line.
Blueprint read_blueprint(const fs::path& file);

/// What its `lang:` line says, even if the rest cannot be read: its errors are told in that language.
std::optional<Lang> blueprint_language(const fs::path& file);

}  // namespace dsdrill
