#pragma once

#include "problems/answers/reading/typed.hpp"

namespace dsdrill {

/// Without a remark such as "(下标从1开始)" or ", not sure" at either end. Only known words count as one:
/// any others might change the answer, as in "10 (hex)".
Typed without_remark(Typed text);

}  // namespace dsdrill
