#include "problems/core/arrays.hpp"

#include "tests/problems/core/definitions.hpp"

using namespace dsdrill::core;
using namespace dsdrill::test;
using dsdrill::Random;

TEST_CASE("addresses count the elements in storage order") {
  for_all([](Random& random, Int size) {
    std::vector<Bounds> bounds(size % 4 + 1);
    std::vector<Int> at;
    for (Bounds& dimension : bounds) {
      dimension.low = at.emplace_back(random.between(-3, 3));
      dimension.high = dimension.low + random.between(0, 3);
    }
    const Order order = random.pick({Order::row, Order::column});
    for (Int count = 0, turned = 0; turned < std::ssize(bounds); ++count) {
      holds(address(bounds, order, at, 100, 4) == 100 + 4 * count);
      for (turned = 0; turned < std::ssize(bounds); ++turned) {  // an odometer
        const Int d = order == Order::row ? std::ssize(bounds) - 1 - turned : turned;
        if (++at[d] <= bounds[d].high) break;
        at[d] = bounds[d].low;
      }
    }
  });
  CHECK(infer_line_length(Order::column, 2, {{0, 0}, 100}, {{1, 2}, 130}) == 7);
  CHECK_FALSE(infer_line_length(Order::row, 2, {{0, 0}, 100}, {{2, 1}, 121}));
  CHECK_THROWS_AS(address({{0, INT64_MAX - 1}}, Order::row, {INT64_MAX - 1}, 0, 2), std::overflow_error);
}

TEST_CASE("the elements are found again from their places, in the order of their addresses") {
  const std::vector<Bounds> bounds{{-1, 1}, {2, 5}, {0, 1}};
  for (const Order order : {Order::row, Order::column}) {
    std::vector<std::vector<Int>> all;
    for (Int k = 0; k < 24; ++k) all.push_back({k % 3 - 1, k / 3 % 4 + 2, k / 12});
    if (order == Order::row) std::ranges::sort(all);
    for (Int k = 0; k < 24; ++k) CHECK(index_after(bounds, order, k) == all[k]);
    CHECK_THROWS_AS(index_after(bounds, order, 24), std::out_of_range);
  }
  CHECK(element_count(bounds) == 24);
}
