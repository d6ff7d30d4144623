#pragma once

#include "grader/term/term.hpp"

namespace dsdrill {

/// Writes the term's gradebook. An earlier one gives its weights, and is kept beside the new one if it was
/// edited, which the lines returned then say. Throws InputError rather than replace any other file.
std::vector<Text> write_term(const fs::path& file, const Term& term, Lang lang);

}  // namespace dsdrill
