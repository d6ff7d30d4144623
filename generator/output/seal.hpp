#pragma once

#include "common/system/files.hpp"

/// An exported file ends with a comment that holds its own fingerprint. One that we did not write lacks it,
/// and one that a teacher has edited since no longer fits it.
namespace dsdrill {

enum class Container { xml, zip };

/// Throws InputError.
void seal(const fs::path& file, Container container);

/// Throws InputError unless the path is free, an empty file, or an export just as it was written.
void require_replaceable(const fs::path& file);

}  // namespace dsdrill
