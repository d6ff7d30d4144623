#include "problems/answers/shapes/formula.hpp"

#include <algorithm>
#include <map>

#include "common/text/unicode.hpp"
#include "problems/answers/formula/evaluator.hpp"
#include "problems/answers/formula/parser.hpp"
#include "problems/answers/shapes/slips.hpp"

namespace dsdrill {
namespace {

Typed variables_of(Region region) { return region.cells == Region::Cells::rectangle ? U"ijmn" : U"ijn"; }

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
  const Int degree = key_degree && given_degree ? std::max(*key_degree, *given_degree) : sampled_whole;
  const bool provable = degree + 2 <= sampled_whole;

  Evaluator right(*key.expression, Division::exact);
  Evaluator theirs(*given.expression, division);
  for (Point point : sample_points(key.region.cells)) {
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
  // The kinds have only a few hundred formulas, and a large set asks for each many times.
  thread_local std::map<std::string, std::shared_ptr<const Expression>> known;
  auto& expression = known[text];
  if (!expression) expression = std::make_shared<Expression>(read_expression(to_u32(text), U"ijmn"));
  return {text, region, expression};
}

Formula Formula::read(Typed typed) const {
  return {to_utf8(typed), region,
          std::make_shared<Expression>(read_expression(without_dotted_working(typed), variables_of(region)))};
}

bool Formula::same(const Formula& given) const {
  const auto holds = [&](Division division) {
    try {
      return !counterexample(*this, given, division);
    } catch (const Unreadable&) {
      return false;
    }
  };
  return text == given.text || holds(Division::exact) || holds(Division::as_in_c);
}

Difference Formula::differ(const Formula& given) const {
  try {
    const auto found = counterexample(*this, given, Division::exact);
    if (!found) return {};
    const auto [m, n, i, j] = found->point;
    const std::string size = region.cells == Region::Cells::rectangle ? fmt::format("m = {}, n = {}", m, n)
                                                                      : fmt::format("n = {}", n);
    const Text yours = found->given.defined()
                           ? tr("你的公式得 {}", "yours gives {}", shown(found->given))
                           : Text("你的公式在此没有确定的值", "yours has no definite value there");
    return {.note = tr("{} 时，({},{}) 的下标应为 {}，{}。", "For {}, ({},{}) is in slot {}; {}.", size, i, j,
                       shown(found->right), yours)};
  } catch (const Unreadable& limit) {
    return {.note = limit.why};
  }
}

std::string Formula::spell() const { return text; }

Text Formula::form() const {
  if (region.cells == Region::Cells::square) {
    return {"一个式子，可以分情况，如 i>j ? 5*i+n : 7*j",
            "a formula, with cases if needed, such as i>j ? 5*i+n : 7*j"};
  }
  return {"一个式子，如 5*(i+n)/7-j", "a formula, such as 5*(i+n)/7-j"};
}

Comparable Formula::comparable() const { return {}; }

Formula Formula::near_miss(Int /*grain*/, Random& random) const {
  std::string missed = text;
  char& c = any_item(missed, random);
  const std::size_t last = missed.size() - 1;
  if (c == '+' || c == '-') {
    c = c == '+' ? '-' : '+';
  } else if (c == 'i' || c == 'j') {
    c = c == 'i' ? 'j' : 'i';
  } else if (!is_digit(missed[last]) || missed[last - 1] == '/') {
    missed += up_or_down(random) > 0 ? "+1" : "-1";
  } else if (missed[last] == '1') {
    missed.resize(last - 1);
  } else {
    --missed[last];
  }
  return of(missed, region);
}

double Formula::slip_chance(const Formula& /*given*/, Int /*wrong_cells*/) const { return 1; }

}  // namespace dsdrill
