#pragma once

#include "problems/answers/formula/expression.hpp"
#include "problems/answers/reading/typed.hpp"

namespace dsdrill {

/// Reads lower-case text in which the letters of `variables` may occur. Throws Unreadable.
Expression read_expression(Typed text, Typed variables);

}  // namespace dsdrill
