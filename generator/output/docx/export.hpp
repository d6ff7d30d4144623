#pragma once

#include "generator/output/exported.hpp"

namespace dsdrill {

/// Writes paper-NAME.docx and key-NAME.docx into a folder for each student, or in a set of versions for each
/// version. Other files there stay. Throws InputError, leaving the folder as it was.
Exported export_docx(const WholeSet& whole, Lang lang, const fs::path& folder);

}  // namespace dsdrill
