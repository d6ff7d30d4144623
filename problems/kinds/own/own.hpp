#pragma once

#include "problems/model/topic.hpp"

namespace dsdrill {

/// A question that a teacher wrote into a blueprint. Nothing of it is drawn, so it is not in the catalogue.
const Kind& own_kind();

inline bool is_own(const Kind& kind) { return &kind == &own_kind(); }

/// A kind that a blueprint or a set may name: one of the catalogue, or that. Throws InputError.
const Kind& stored_kind(std::string_view name);

}  // namespace dsdrill
