#include "common/random.hpp"

#include <random>

namespace dsdrill {

std::uint64_t fresh_seed() {
  std::random_device device;
  const std::uint64_t high = device();
  return (high << 32U | device()) >> 11U;  // 53 bits, which any JSON or YAML reader keeps whole
}

}  // namespace dsdrill
