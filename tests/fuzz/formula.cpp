#include "tests/fuzz/invariants.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace dsdrill::fuzz;
  static const std::vector questions{question("packed-formula shape=tridiagonal base=0"),
                                     question("packed-formula shape=symmetric region=all"),
                                     question("array-formula base=0"),
                                     question("address-formula bounds=-1..4,2..6 start=LOC size=2"),
                                     question("packed-size-formula shape=lower")};
  for (const auto& asked : questions) check_marking(asked, {reinterpret_cast<const char*>(data), size});
  return 0;
}
