#include "problems/core/packed.hpp"

#include "tests/problems/core/definitions.hpp"

using namespace dsdrill::core;
using namespace dsdrill::test;
using dsdrill::Random;

namespace {

bool is_kept(Shape shape, Int width, Cell cell) {
  if (shape == Shape::band) return std::abs(cell.i - cell.j) <= width;
  return shape == Shape::lower || shape == Shape::symmetric_lower ? cell.i >= cell.j : cell.i <= cell.j;
}

}  // namespace

TEST_CASE("a packed layout is its kept cells listed in order") {
  for_all([](Random& random, Int n) {
    const auto shape = static_cast<Shape>(random.between(0, 4));
    const Order order = random.pick({Order::row, Order::column});
    const Int width = random.between(0, n);
    const PackedLayout layout(shape, order, n, width);
    Int slot = 0;
    for (Int k = 0; k < n * n; ++k) {
      const Cell cell = order == Order::row ? Cell{k / n, k % n} : Cell{k % n, k / n};
      if (is_kept(shape, width, cell)) {
        holds(layout.slot(cell) == slot && layout.cell(slot) == cell);
        ++slot;
      } else if (shape == Shape::band) {
        holds(!layout.slot(cell));
      } else {
        holds(layout.slot(cell) == (layout.symmetric() ? layout.slot(cell.mirrored()) : n * (n + 1) / 2));
      }
    }
    holds(layout.size() == slot + (shape == Shape::lower || shape == Shape::upper ? 1 : 0) &&
          !layout.cell(slot));
  });
}
