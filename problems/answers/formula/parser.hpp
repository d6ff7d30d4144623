#pragma once

#include "problems/answers/formula/tokens.hpp"

namespace dsdrill {

/// Reads lower-case text in which the letters of `variables` may occur, and the name of a start address.
/// Throws Unreadable.
Expression read_expression(Typed text, Typed variables, const StartName& start = {});

}  // namespace dsdrill
