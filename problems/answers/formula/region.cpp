#include "problems/answers/formula/region.hpp"

#include <array>

#include "common/lists.hpp"
#include "common/random.hpp"

namespace dsdrill {
namespace {

constexpr Int largest_whole_square = 12;

bool lies_in(Region::Cells cells, Point point) {
  if (point.i < 0 || point.j < 0 || point.i >= point.m || point.j >= point.n) return false;
  switch (cells) {
    case Region::Cells::lower: return point.i >= point.j;
    case Region::Cells::upper: return point.i <= point.j;
    case Region::Cells::below_diagonal: return point.i > point.j;
    case Region::Cells::above_diagonal: return point.i < point.j;
    case Region::Cells::tridiagonal: return std::abs(point.i - point.j) <= 1;
    default: return true;
  }
}

void add_every_cell(std::vector<Point>& points, Int m, Int n) {
  for (Int cell = 0; cell < m * n; ++cell) points.push_back({m, n, cell / n, cell % n});
}

/// The corners, then cells on, beside and far from the diagonal.
void add_spread(std::vector<Point>& points, Int m, Int n, Int draws, Random& random) {
  points.insert(points.end(), {{m, n, m - 1, n - 1}, {m, n, m - 1, 0}, {m, n, 0, n - 1}});
  for (Int draw = 0; draw < draws; ++draw) {
    const Int i = random.between(0, m - 1);
    const Int j = random.between(0, n - 1);
    points.insert(points.end(), {{m, n, i, j}, {m, n, j, i}, {m, n, i, i + random.between(-1, 1)}});
  }
}

/// Smallest matrices first, counted from 0.
std::vector<Point> make_points(Region::Cells cells) {
  const bool rectangle = cells == Region::Cells::rectangle;
  const Int whole = rectangle ? sampled_whole : largest_whole_square;
  std::vector<Point> points;
  for (Int size = 1; size <= whole; ++size) {
    for (Int other = 1; rectangle && other < size; ++other) {
      add_every_cell(points, other, size);
      add_every_cell(points, size, other);
    }
    add_every_cell(points, size, size);
  }
  Random random(0);
  const auto spread = [&](Int n, Int draws) {
    add_spread(points, rectangle ? random.between(n / 2, 2 * n) : n, n, draws, random);
  };
  for (Int n = whole + 1; n <= 100; ++n) spread(n, 1);
  for (const Int n : {128, 257, 1000, 4099, 10'007, 65'536, 1'000'003, 1'000'000'007}) spread(n, 8);
  std::erase_if(points, [&](Point point) { return !lies_in(cells, point); });
  return points;
}

}  // namespace

const std::vector<Point>& sample_points(Region::Cells cells) {
  // In the order of Cells.
  static const auto all = mapped(
      std::array{Region::Cells::rectangle, Region::Cells::square, Region::Cells::lower, Region::Cells::upper,
                 Region::Cells::below_diagonal, Region::Cells::above_diagonal, Region::Cells::tridiagonal},
      make_points);
  return all.at(static_cast<std::size_t>(cells));
}

}  // namespace dsdrill
