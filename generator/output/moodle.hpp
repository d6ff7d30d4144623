#pragma once

#include "generator/output/exported.hpp"

namespace dsdrill {

/// Writes Moodle XML: a category for each question that is not void, holding its variants.
/// Throws InputError, leaving any earlier file as it was.
Exported export_moodle(const WholeSet& whole, Lang lang, const fs::path& file);

}  // namespace dsdrill
