#include <algorithm>
#include <array>
#include <map>

#include "common/lists.hpp"
#include "common/random.hpp"
#include "common/unicode.hpp"
#include "problems/answers/expression.hpp"
#include "problems/answers/shapes.hpp"

namespace dsdrill {
namespace {

using Cells = Region::Cells;

constexpr Int largest_whole_square = 12;
constexpr Int largest_whole_rectangle = 7;

Typed variables_of(Region region) { return region.cells == Cells::rectangle ? U"ijmn" : U"ijn"; }

bool contains(Cells cells, Point point) {
  if (point.i < 0 || point.j < 0 || point.i >= point.m || point.j >= point.n) return false;
  switch (cells) {
    case Cells::lower: return point.i >= point.j;
    case Cells::upper: return point.i <= point.j;
    case Cells::below_diagonal: return point.i > point.j;
    case Cells::above_diagonal: return point.i < point.j;
    case Cells::tridiagonal: return std::abs(point.i - point.j) <= 1;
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
std::vector<Point> make_points(Cells cells) {
  const bool rectangle = cells == Cells::rectangle;
  const Int whole = rectangle ? largest_whole_rectangle : largest_whole_square;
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
  std::erase_if(points, [&](Point point) { return !contains(cells, point); });
  return points;
}

template <Cells Kind>
const std::vector<Point>& points_in() {
  static const std::vector<Point> points = make_points(Kind);
  return points;
}

const std::vector<Point>& points_in(Cells cells) {
  constexpr std::array by_region{points_in<Cells::rectangle>,      points_in<Cells::square>,
                                 points_in<Cells::lower>,          points_in<Cells::upper>,
                                 points_in<Cells::below_diagonal>, points_in<Cells::above_diagonal>,
                                 points_in<Cells::tridiagonal>};
  return by_region.at(static_cast<std::size_t>(cells))();
}

struct Counterexample {
  Point point;
  Value right;
  Value given;
};

/// The first cell on which the formulas differ.
std::optional<Counterexample> counterexample(const Formula& key, const Formula& given, Division division) {
  // Two polynomials of degree d that agree on all matrices up to order d + 2 agree everywhere.
  const auto key_degree = polynomial_degree(*key.expression);
  const auto given_degree = division == Division::exact ? polynomial_degree(*given.expression) : std::nullopt;
  const Int degree =
      key_degree && given_degree ? std::max(*key_degree, *given_degree) : largest_whole_rectangle;
  const bool provable = degree + 2 <= largest_whole_rectangle;

  Evaluator right(*key.expression, Division::exact);
  Evaluator theirs(*given.expression, division);
  for (Point point : points_in(key.region.cells)) {
    if (provable && std::max(point.m, point.n) > degree + 2) break;
    point.i += key.region.base;
    point.j += key.region.base;
    Counterexample found{point, right.at(point), theirs.at(point)};
    if (found.right != found.given) return found;
  }
  return std::nullopt;
}

std::string shown(const Value& value) { return value.small ? value.small->str() : excerpt(value.large, 24); }

/// "1+2+...+(i-1)+j = ..." counts from the step after the dots.
Typed without_dotted_working(Typed text) {
  std::size_t start = 0;
  for (const Typed dots : {U"...", U"…", U"⋯", U"***", U"dots"}) {
    const std::size_t equals = text.find('=', text.rfind(dots));
    if (equals != Typed::npos) start = std::max(start, equals + 1);
  }
  return text.substr(start);
}

}  // namespace

Formula Formula::of(const std::string& text, Region region) {
  thread_local std::map<std::string, std::shared_ptr<const Expression>>
      known;  // the kinds have a few hundred
  auto& expression = known[text];
  if (!expression) expression = std::make_shared<Expression>(read_expression(to_u32(text), U"ijmn"));
  return {text, region, expression};
}

namespace shapes {

Formula read(const Formula& key, Typed text) {
  return {
      to_utf8(text), key.region,
      std::make_shared<Expression>(read_expression(without_dotted_working(text), variables_of(key.region)))};
}

bool same(const Formula& key, const Formula& given) {
  const auto holds = [&](Division division) {
    try {
      return !counterexample(key, given, division);
    } catch (const Unreadable&) {
      return false;
    }
  };
  return key.text == given.text || holds(Division::exact) || holds(Division::as_in_c);
}

Difference differ(const Formula& key, const Formula& given) {
  try {
    const auto found = counterexample(key, given, Division::exact);
    if (!found) return {};
    const auto [m, n, i, j] = found->point;
    const std::string size =
        key.region.cells == Cells::rectangle ? fmt::format("m = {}, n = {}", m, n) : fmt::format("n = {}", n);
    const Text yours = found->given.defined()
                           ? tr("你的公式得 {}", "yours gives {}", shown(found->given))
                           : Text("你的公式在此没有确定的值", "yours has no definite value there");
    return {.note = tr("{} 时，({},{}) 的下标应为 {}，{}。", "For {}, ({},{}) is in slot {}; {}.", size, i, j,
                       shown(found->right), yours)};
  } catch (const Unreadable& limit) {
    return {.note = limit.why};
  }
}

std::string spell(const Formula& formula) { return formula.text; }

Text form(const Formula& key) {
  if (key.region.cells == Cells::square) {
    return {"一个式子，可以分情况，如 i>j ? 5*i+n : 7*j",
            "a formula, with cases if needed, such as i>j ? 5*i+n : 7*j"};
  }
  return {"一个式子，如 5*(i+n)/7-j", "a formula, such as 5*(i+n)/7-j"};
}

}  // namespace shapes
}  // namespace dsdrill
