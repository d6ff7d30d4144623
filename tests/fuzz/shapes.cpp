#include "tests/fuzz/invariants.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace dsdrill::fuzz;
  static const std::vector questions = [] {
    std::vector all{question("next pattern=aaaaaaaaaaab"),
                    question("kmp-tables pattern=aab base=0"),
                    question("match-all text=abababababababa pattern=aba"),
                    question("match-step text=aabaab pattern=aac"),
                    question("chunk-density chars=2 pointer=1"),
                    question("string-op expr=StrCompare('a','b')"),
                    question("string-op expr=Concat('a ','b')"),
                    question("triplets matrix=0 1; 2 0"),
                    question("triplets-matrix matrix=0 1; 2 0"),
                    question("fast-transpose matrix=0 1; 2 0"),
                    question("concept item=substring"),
                    question("packed-size shape=lower n=3")};
    all.emplace_back(question("packed-size shape=lower n=2")).offer({"3", "4", "5", "6"});
    return all;
  }();
  for (const auto& asked : questions) check_marking(asked, {reinterpret_cast<const char*>(data), size});
  return 0;
}
