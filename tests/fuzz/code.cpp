#include "tests/fuzz/invariants.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace dsdrill::fuzz;
  static const std::vector questions{question("code-blank algorithm=next blank=fall"),
                                     question("code-blank algorithm=insert blank=shift base=0"),
                                     question("code-blank algorithm=fast-transpose blank=place"),
                                     question("list-eval list=(a,(b,c)) ops=T"),
                                     question("list-extract list=(a,(b,c),b) atom=b")};
  for (const auto& asked : questions) check_marking(asked, {reinterpret_cast<const char*>(data), size});
  return 0;
}
