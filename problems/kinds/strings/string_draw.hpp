#pragma once

#include "problems/model/kind.hpp"

namespace dsdrill::kinds {

/// Draws the parameters of string-op.
void draw_string_op(Draw& draw);

}  // namespace dsdrill::kinds
