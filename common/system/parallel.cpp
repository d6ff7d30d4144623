#include "common/system/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <condition_variable>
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

/// Threads that wait between jobs. A new one for each batch would often share a core with its maker for the
/// few milliseconds that it lives, and would lose what it has cached.
class Crew {
 public:
  explicit Crew(Int size) {
    while (size-- > 0) std::thread([this] { serve(); }).detach();
  }

  /// Runs `own` here, and `shared` on as many of the crew as get to it before that ends. Neither may throw.
  void run(const std::function<void()>& own, const std::function<void()>& shared) {
    std::unique_lock lock(guard_);
    job_ = &shared;
    ++round_;
    changed_.notify_all();
    lock.unlock();
    own();
    lock.lock();
    job_ = nullptr;
    changed_.wait(lock, [&] { return busy_ == 0; });
  }

 private:
  [[noreturn]] void serve() {
    std::unique_lock lock(guard_);
    for (Int served = 0;;) {
      changed_.wait(lock, [&] { return job_ != nullptr && round_ > served; });
      const std::function<void()>& job = *job_;
      served = round_;
      ++busy_;
      lock.unlock();
      job();
      lock.lock();
      --busy_;
      changed_.notify_all();
    }
  }

  std::mutex guard_;
  std::condition_variable changed_;
  const std::function<void()>* job_ = nullptr;
  Int round_ = 0;
  Int busy_ = 0;
};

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
  if (count > 1) {
    // Never destroyed: on Windows, waiting for a thread while the program exits can deadlock.
    static Crew& crew = *new Crew(thread_count() - 1);
    crew.run([&] { work(true); }, [&] { work(false); });
  } else {
    work(true);
  }
  if (failure) std::rethrow_exception(failure);
}

}  // namespace dsdrill
