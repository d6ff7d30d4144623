#include "cli/terminal/clock.hpp"

#include <chrono>

#include "common/system/platform.hpp"

namespace dsdrill::quiz {

Int now() {
  const auto real = [] {
    return std::chrono::duration_cast<std::chrono::milliseconds>(
               std::chrono::system_clock::now().time_since_epoch())
        .count();
  };
  static const Int started = real();
  static const auto injected = parse_int(platform::environment("DSDRILL_NOW").value_or(""));
  return injected ? *injected + (real() - started) / 1000 : real() / 1000;
}

}  // namespace dsdrill::quiz
