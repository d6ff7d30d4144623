#pragma once

#include "generator/output/exported.hpp"

namespace dsdrill {

/// Writes the question-bank xlsx of 学习通: a folder for each part of each question that is not void, holding
/// its variants. Throws InputError, leaving any earlier file as it was.
Exported export_chaoxing(const WholeSet& whole, Lang lang, const fs::path& file);

}  // namespace dsdrill
