#pragma once

#include <exception>
#include <functional>

#include "common/text/numbers.hpp"

namespace dsdrill {

/// The user pressed Ctrl-C.
struct Interrupted : std::exception {};

void stop_if_interrupted();

/// Told how much of a long job is done.
using Progress = std::function<void(Int done, Int total)>;

/// Calls job(0) ... job(count - 1) on all cores, or on DSDRILL_THREADS threads. If jobs throw, the
/// exception of the lowest index is rethrown, so that the outcome does not depend on timing.
/// `progress` is called on the calling thread. A job must not call this itself.
void parallel_for(Int count, const std::function<void(Int)>& job, const Progress& progress = {});

}  // namespace dsdrill
