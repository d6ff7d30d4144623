#pragma once

#include "problems/answers/expression.hpp"
#include "problems/answers/typed.hpp"

namespace dsdrill {

/// Reads lower-case text in which the letters of `variables` may occur. Throws Unreadable.
Expression read_expression(Typed text, Typed variables);

}  // namespace dsdrill
