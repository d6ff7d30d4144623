#pragma once

#include "generator/blueprint/blueprint.hpp"
#include "quiz/skill.hpp"
#include "quiz/standing.hpp"

namespace dsdrill::quiz {

enum class Purpose { practice, exam };

/// One entry for each kind, or question of a preset, that the names stand for. Without names it is
/// the 408 paper for an exam, and otherwise every topic, an elective one only once it has been practised.
/// Throws InputError for a name that is not known.
Blueprint syllabus_of(const std::vector<std::string>& names, Purpose purpose, const Standings& standings);

/// The standings in the order of these skills, and then any others.
Practised in_order_of(const std::vector<Skill>& skills, const Standings& standings);

}  // namespace dsdrill::quiz
