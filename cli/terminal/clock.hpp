#pragma once

#include "quiz/clock.hpp"

namespace dsdrill::quiz {

/// Seconds since 1970. DSDRILL_NOW sets where the clock starts, for tests.
Int now();

}  // namespace dsdrill::quiz
