#pragma once

#include "problems/answers/reading/typed.hpp"
#include "problems/core/lists.hpp"

namespace dsdrill {

/// An atom or a generalized list, and nothing else. Throws Unreadable.
core::Element read_element(Typed text);

}  // namespace dsdrill
