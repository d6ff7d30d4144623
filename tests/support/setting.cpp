#include "tests/support/setting.hpp"

#include "common/system/platform.hpp"

namespace dsdrill::test {

std::filesystem::path source_path(const std::filesystem::path& name) {
  return platform::environment("DSDRILL_SOURCE").value_or(DSDRILL_SOURCE) / name;
}

std::filesystem::path program_path() {
  return platform::environment("DSDRILL_PROGRAM").value_or(DSDRILL_PROGRAM);
}

int seeds() { return std::stoi(platform::environment("DSDRILL_SEEDS").value_or(DSDRILL_SEEDS)); }

}  // namespace dsdrill::test
