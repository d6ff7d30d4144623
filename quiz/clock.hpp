#pragma once

#include <functional>

#include "common/text/numbers.hpp"

namespace dsdrill::quiz {

inline constexpr Int seconds_a_day = 86400;

/// Gives the seconds since 1970.
using Clock = std::function<Int()>;

}  // namespace dsdrill::quiz
