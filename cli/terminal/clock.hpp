#pragma once

#include "common/text/numbers.hpp"

namespace dsdrill::quiz {

inline constexpr Int seconds_a_day = 86400;

/// Seconds since 1970. DSDRILL_NOW sets where the clock starts, for tests.
Int now();

}  // namespace dsdrill::quiz
