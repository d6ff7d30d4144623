#include "problems/answers/formula/patch.hpp"

#include <algorithm>

namespace dsdrill {
namespace {

void add_layer(const Patch& patch, Unknowns values, Int from, Int left, std::vector<Point>& points) {
  if (left == 0) {
    points.push_back(patch.at(values));
    return;
  }
  for (Int x = from; x < most_unknowns; ++x) {
    if (values[x] == patch.tops[x]) continue;
    ++values[x];
    add_layer(patch, values, x, left - 1, points);
    --values[x];
  }
}

}  // namespace

Polynomial Patch::unknown(Int top) {
  if (top == 0) return {};
  const Int which = std::ranges::find(tops, 0) - tops.begin();
  tops.at(which) = top;
  return Polynomial::unknown(which);
}

Point Patch::at(const Unknowns& values) const {
  Point point;
  for (const auto& [letter, value] : variables) point[letter] = value.at(values).top();
  return point;
}

Patch Patch::part(Int unknown, const Polynomial& value, Int top) const {
  const Polynomial in_place = top == 0 ? value.with(unknown, {}) : value;
  Patch smaller = *this;
  smaller.tops[unknown] = top;
  for (Variable& variable : smaller.variables) variable.value = variable.value.with(unknown, in_place);
  return smaller;
}

std::vector<Point> Patch::layer(Int level) const {
  std::vector<Point> points;
  add_layer(*this, {}, 0, level, points);
  return points;
}

}  // namespace dsdrill
