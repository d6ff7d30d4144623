#pragma once

#include <optional>

#include "problems/answers/reading/rational.hpp"
#include "problems/answers/reading/typed.hpp"

namespace dsdrill {

/// 十二, 一百零五, 负一, 三分之二, below ten thousand. Not 一百二, which might be 102 or 120.
std::optional<Rational> read_chinese_numeral(Typed text);

}  // namespace dsdrill
