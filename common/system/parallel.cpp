#include "common/system/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <thread>

#include "common/system/platform.hpp"

namespace dsdrill {
namespace {

Int thread_count() {
  constexpr Int most = 64;
  const auto asked = parse_int(platform::environment("DSDRILL_THREADS").value_or(""));
  return std::clamp<Int>(asked.value_or(platform::cores()), 1, most);
}

}  // namespace

void stop_if_interrupted() {
  if (platform::interrupted()) throw Interrupted();
}

void parallel_for(Int count, const std::function<void(Int)>& job, const Progress& progress) {
  std::atomic<Int> next = 0;
  std::mutex guard;
  Int failed_at = count;
  std::exception_ptr failure;
  const auto work = [&](bool reports) {
    for (Int index = next++; index < count; index = next++) {
      try {
        stop_if_interrupted();
        job(index);
        if (reports && progress) progress(index + 1, count);
      } catch (...) {
        const std::scoped_lock lock(guard);
        next = count;
        if (index < failed_at) {
          failed_at = index;
          failure = std::current_exception();
        }
      }
    }
  };
  {
    std::vector<std::jthread> others;
    for (Int k = std::min(thread_count(), count); k > 1; --k) others.emplace_back(work, false);
    work(true);
  }
  if (failure) std::rethrow_exception(failure);
}

}  // namespace dsdrill
