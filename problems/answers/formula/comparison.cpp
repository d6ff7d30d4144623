#include "problems/answers/formula/comparison.hpp"

#include <algorithm>
#include <tuple>

#include "common/lists.hpp"

namespace dsdrill {
namespace {

constexpr Int small_layers = 5;
constexpr Int spread_points = 60;

/// Two formulas side by side.
class Pairing {
 public:
  Pairing(const Expression& key, const Expression& given, Division division)
      : key_(key),
        given_(given),
        division_(division),
        right_(key, Division::exact),
        theirs_(given, division) {}

  bool differ_at(const Point& point) {
    const Value right = right_.at(point);
    return right.defined() && right != theirs_.at(point);
  }

  /// Passes over the points at which the numbers grow too large.
  std::optional<Point> differ_among(const std::vector<Point>& points) {
    for (const Point& point : points) {
      try {
        if (differ_at(point)) return point;
      } catch (const Unreadable&) {
        continue;
      }
    }
    return std::nullopt;
  }

  /// Two polynomials of degree d are equal if they are on the layers up to d, which is the quickest proof.
  Proof on(const Patch& patch) {
    const auto key_degree = polynomial_degree(key_);
    const auto given_degree = division_ == Division::exact ? polynomial_degree(given_) : std::nullopt;
    const Int degree = key_degree && given_degree ? std::max(*key_degree, *given_degree) : small_layers;
    if (degree >= small_layers) return prove(key_, given_, division_, patch);
    for (Int level = 0; level <= degree; ++level) {
      for (const Point& point : patch.layer(level)) {
        if (differ_at(point)) return {.counterexample = point};
      }
    }
    return {.equal = true};
  }

  Likeness likeness(const Region& region, Int first, Int end) {
    for (Int k = first; k < end; ++k) {
      if (differ_at(region.probes[k])) return Likeness::different;
    }
    for (Int k = first; k < end; ++k) {
      const Patch& patch = region.patches[k];
      const Proof proof = on(patch);
      if (proof.equal) continue;
      if (proof.counterexample || differ_among(Region{.patches = {patch}}.spread(spread_points)))
        return Likeness::different;
      // A teacher's own key, such as 2^n - 1, may itself be beyond proof. Then the points have to do.
      if (prove(key_, key_, Division::exact, patch).equal) return Likeness::unproved;
      for (Int level = 0; level < small_layers; ++level) {
        if (differ_among(patch.layer(level))) return Likeness::different;
      }
    }
    return Likeness::equal;
  }

 private:
  const Expression& key_;
  const Expression& given_;
  Division division_;
  Evaluator right_;
  Evaluator theirs_;
};

bool depends_on_division(const Expression& expression) {
  return contains(expression.nodes, Expression::Op::divide, &Expression::Node::op) ||
         contains(expression.nodes, Expression::Op::modulo, &Expression::Node::op);
}

/// However "/" is meant. This settles most comparisons, as an answer is tried against every known mistake.
bool plainly_differ(const Expression& key, const Expression& given, const Point& point) {
  try {
    const Value right = Evaluator(key, Division::exact).at(point);
    const auto misses = [&](Division division) { return Evaluator(given, division).at(point) != right; };
    return right.defined() && misses(Division::exact) &&
           (!depends_on_division(given) || misses(Division::as_in_c));
  } catch (const Unreadable&) {
    return false;
  }
}

}  // namespace

Likeness compare(const Expression& key, const Expression& given, const Region& region,
                 std::optional<Int> only_patch) {
  if (plainly_differ(key, given, region.probes[only_patch.value_or(0)])) return Likeness::different;
  const auto under = [&](Division division) {
    try {
      return Pairing(key, given, division)
          .likeness(region, only_patch.value_or(0),
                    only_patch ? *only_patch + 1 : std::ssize(region.patches));
    } catch (const Unreadable&) {
      return Likeness::different;
    }
  };
  const Likeness exactly = under(Division::exact);
  if (exactly == Likeness::equal || !depends_on_division(given)) return exactly;
  const Likeness in_c = under(Division::as_in_c);
  return in_c == Likeness::different ? exactly : in_c;
}

std::optional<Point> counterexample(const Expression& key, const Expression& given, Division division,
                                    const Region& region) {
  const auto size = [](const Point& point) {
    return std::tuple(std::max(point['m'], point['n']), point['m'] + point['n'], point['k'], point['i'],
                      point['j']);
  };
  Pairing pairing(key, given, division);
  std::optional<Point> smallest;
  for (const Patch& patch : region.patches) {
    bool found = false;
    for (Int level = 0; level < small_layers && !found; ++level) {
      for (const Point& point : patch.layer(level)) {
        if (!pairing.differ_at(point)) continue;
        found = true;
        if (!smallest || size(point) < size(*smallest)) smallest = point;
      }
    }
  }
  for (const Patch& patch : region.patches) {
    if (!smallest) smallest = pairing.on(patch).counterexample;
  }
  return smallest ? smallest : pairing.differ_among(region.spread(spread_points));
}

}  // namespace dsdrill
