#include "common/system/parallel.hpp"

#include "tests/support/catch.hpp"
#include "tests/support/questions.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("of several failing jobs, the first is the one reported") {
  const auto job = [](Int index) {
    if (index >= 3) throw InputError(std::to_string(index));
  };
  for (int run = 0; run < 50; ++run) CHECK(error_of([&] { parallel_for(100, job); }) == "3");
}

TEST_CASE("every job is done once before the call returns, call after call") {
  std::vector<Int> done(7);
  for (int run = 0; run < 2000; ++run) parallel_for(7, [&](Int index) { ++done[index]; });
  CHECK(done == std::vector<Int>(7, 2000));
}
