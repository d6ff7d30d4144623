#include "problems/kinds/counting/counted.hpp"

#include <algorithm>

#include "problems/answers/formula/evaluator.hpp"
#include "problems/answers/shapes/formula.hpp"
#include "problems/answers/shapes/number.hpp"

namespace dsdrill::kinds {
namespace {

bool uses_letter(const Formula& formula, char32_t letter) {
  return std::ranges::any_of(formula.expression->nodes, [&](const Expression::Node& node) {
    return node.op == Expression::Op::variable && node.value == Rational(Int{letter});
  });
}

}  // namespace

const Point& far_start() {
  static const Point point = [] {
    Point distant;
    distant[start_letter] = 100'000'000'000'000'000;
    return distant;
  }();
  return point;
}

std::optional<Rational> value_of(const Answer& answer, const Point& point) {
  if (answer.layout() != Layout::math) return answer.as<Number>().value;
  try {
    return Evaluator(*answer.as<Formula>().expression, Division::exact).at(point).small;
  } catch (const Unreadable&) {
    return std::nullopt;
  }
}

std::optional<Terms> CountedExercise::written_terms(TermSlips slips) const {
  static const Point nowhere;
  const Region::Shared cells = region();
  return terms(slips, {cells ? cells->probes[0] : nowhere, true});
}

std::optional<Answer> CountedExercise::answer_with(TermSlips slips) const {
  const std::optional<Terms> found = written_terms(slips);
  if (!found) return std::nullopt;
  const Region::Shared cells = region();
  return cells ? Answer(Formula::of(found->total().text(), cells))
               : Answer(Number{found->total().constant()});
}

std::vector<Mistake> CountedExercise::mistakes_up_to(TermSlip::Rarity rarest) const {
  const std::vector<TermSlip> slips = term_slips();
  std::vector<Mistake> all;
  all.reserve(slips.size());
  for (const TermSlip& slip : slips) {
    if (slip.rarity > rarest) continue;
    if (std::optional<Answer> answer = answer_with({{slip.method}}))
      all.push_back({slip.method, std::move(*answer), slip.rarity == TermSlip::main});
  }
  return all;
}

std::optional<Int> CountedExercise::offset_of(const Answer& given) const {
  const std::optional<Rational> value = value_of(given, far_start());
  const Int start = terms({}, {far_start(), false}).value().start.constant();
  const Int furthest = far_start()[start_letter] / 2;
  if (!value || !value->whole() || value->top() < start - furthest || value->top() > start + furthest)
    return std::nullopt;
  return value->top() - start;
}

bool CountedExercise::possible(const Answer& option) const {
  const Region::Shared cells = region();
  if (!cells || cells->letters.empty()) {
    const std::optional<Int> offset = offset_of(option);
    if (!offset || *offset < offsets().low || *offset > offsets().high) return false;
    // Only one who forgets the size would believe in an address within an element.
    return *offset % grain() == 0 || answer_with({{&size_forgotten}}).value().same(option);
  }
  // Nobody believes in an index that leaves out i, or an address that leaves out the start.
  const Answer right = answer_with({}).value();
  return std::ranges::all_of(std::array{U'i', U'j', start_letter}, [&](char32_t letter) {
    return uses_letter(option.as<Formula>(), letter) || !uses_letter(right.as<Formula>(), letter);
  });
}

}  // namespace dsdrill::kinds
