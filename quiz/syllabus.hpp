#pragma once

#include "generator/blueprint/blueprint.hpp"

namespace dsdrill::quiz {

enum class Purpose { practice, exam };

/// One entry for each kind, or question of a preset, that the names stand for. Without names it is
/// everything, or for an exam the 408 paper. Throws InputError for a name that is not known.
Blueprint syllabus_of(const std::vector<std::string>& names, Purpose purpose);

}  // namespace dsdrill::quiz
