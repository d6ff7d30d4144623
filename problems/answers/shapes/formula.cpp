#include "problems/answers/shapes/formula.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "common/lists.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"
#include "problems/answers/formula/comparison.hpp"
#include "problems/answers/formula/own_letters.hpp"
#include "problems/answers/formula/parser.hpp"
#include "problems/answers/shapes/number.hpp"
#include "problems/answers/shapes/slips.hpp"

namespace dsdrill {
namespace {

std::string value_shown(const Value& value) {
  return value.small ? value.small->str() : excerpt(value.large, 24);
}

/// "1+2+...+(i-1)+j = ..." counts from the step after the dots.
Typed without_dotted_working(Typed text) {
  std::size_t start = 0;
  for (const Typed dots : {U"...", U"…", U"⋯", U"***", U"dots"}) {
    const std::size_t equals = text.find('=', text.rfind(dots));
    if (equals != Typed::npos) start = std::max(start, equals + 1);
  }
  return text.substr(start);
}

std::shared_ptr<const Expression> expression_in(const Region& region, Typed text) {
  return std::make_shared<const Expression>(read_expression(text, region.letters, region.start));
}

std::vector<std::string> variable_names(const Region& region) {
  std::vector<std::string> names = mapped(region.letters, [](char32_t letter) { return to_utf8(letter); });
  if (!region.start.name.empty()) names.push_back(region.start.name);
  return names;
}

/// "n = 3, i = 3, j = 1"
std::string point_shown(const Region& region, const Point& point) {
  std::vector<std::string> values;
  for (const auto& variable : region.patches[0].variables) {
    const bool start = variable.letter == start_letter;
    if (!start && !is_among(variable.letter, region.letters)) continue;
    values.push_back(
        fmt::format("{} = {}", start ? region.start.name : to_utf8(variable.letter), point[variable.letter]));
  }
  return join(values, ", ");
}

bool rounds_down(const Formula& formula) {
  return contains(formula.expression->nodes, Expression::Op::floor, &Expression::Node::op);
}

Int operands_in(const Expression& expression) {
  return std::ranges::count(expression.nodes, Expression::none, &Expression::Node::left);
}

/// What the two give where they differ.
Text difference_shown(const Formula& key, const Formula& given) {
  // Where the key rounds down, so does a student's "/".
  const Division division = rounds_down(key) ? Division::as_in_c : Division::exact;
  try {
    const auto point = counterexample(*key.expression, *given.expression, division, *key.region);
    if (!point) return {};
    const Value theirs = Evaluator(*given.expression, division).at(*point);
    const Text yours = theirs.defined()
                           ? tr("你的公式得 {}", "yours gives {}", value_shown(theirs))
                           : Text("你的公式在此没有确定的值", "yours has no definite value there");
    return tr("{} 时应得 {}，{}。", "For {} the value is {}; {}.", point_shown(*key.region, *point),
              value_shown(Evaluator(*key.expression, Division::exact).at(*point)), yours);
  } catch (const Unreadable& limit) {
    return limit.why;
  }
}

/// The same formula with more added to the constant at its end.
std::string with_constant_moved(const std::string& text, Int amount) {
  const std::size_t sign = text.find_last_of("+-");
  const auto last = sign == absent || sign == 0 ? std::nullopt : parse_int(text.substr(sign + 1));
  const Int constant = amount + (last ? (text[sign] == '-' ? -*last : *last) : 0);
  return (last ? text.substr(0, sign) : text) + (constant == 0 ? "" : fmt::format("{:+}", constant));
}

}  // namespace

Formula Formula::of(const std::string& text, Region::Shared region) {
  // Most kinds have only a few hundred formulas, and a large set asks for each many times.
  constexpr std::size_t most_known = 4096;
  thread_local std::map<std::string, std::shared_ptr<const Expression>> known;
  if (known.size() > most_known) known.clear();
  auto& expression = known[fmt::format("{} {} {}", text, region->start.name, to_utf8(region->letters))];
  if (!expression) expression = expression_in(*region, to_u32(lower(text)));
  return {text, std::move(region), expression};
}

std::optional<Formula> Formula::in_own_letters(std::string_view text) {
  const std::u32string plain = to_u32(folded(text));
  const std::optional<OwnLetters> own = own_letters(plain);
  if (!own) return std::nullopt;
  try {
    Formula formula{to_utf8(own->formula), own->region, nullptr};
    formula.expression = expression_in(*own->region, to_u32(lower(formula.text)));
    if (Evaluator(*formula.expression, Division::exact).at(own->region->probes[0]).defined()) return formula;
    return std::nullopt;
  } catch (const Unreadable&) {
    return std::nullopt;
  }
}

Formula Formula::read(Typed typed) const {
  Formula given{to_utf8(typed), region, expression_in(*region, without_unit(without_dotted_working(typed)))};
  if (!polynomial_degree(*given.expression) && text != given.text &&
      compare(*expression, *given.expression, *region) == Likeness::unproved) {
    throw Unreadable({"无法验证这个式子对所有取值都成立。请去掉不必要的条件、取整或乘方，写得简单些。",
                      "This cannot be checked for all values. "
                      "Write it more simply, without conditions, rounding or powers that it does not need."},
                     typed.data());
  }
  return given;
}

bool Formula::same(const Formula& given) const {
  if (region->letters != given.region->letters || region->start.name != given.region->start.name)
    return false;
  return text == given.text || compare(*expression, *given.expression, *region) == Likeness::equal;
}

Difference Formula::differ(const Formula& given) const {
  Difference difference;
  if (region->two_cases) {
    const auto holds = [&](Int side) {
      return compare(*expression, *given.expression, *region, side) == Likeness::equal;
    };
    const bool below = holds(0);
    difference.one_case_right = below != holds(1);
    if (difference.one_case_right)
      difference.note = tr("{} 的情况是对的。", "The case {} is right.", below ? "i > j" : "i < j");
  }
  if (!region->letters.empty()) difference.note.then(difference_shown(*this, given));
  return difference;
}

std::string Formula::spell() const { return text; }

Text Formula::form() const {
  const std::vector<std::string> names = variable_names(*region);
  if (region->letters.empty()) return tr("{0} 加上一个数", "{0} plus a number", region->start.name);
  const Text variables(join(names, "、"), join(names, ", "));
  // The examples are in other letters, so that nobody takes one for the answer.
  const bool taken = region->letters.find_first_of(U"ab") != Typed::npos;
  const char* a = taken ? "u" : "a";
  const char* b = taken ? "v" : "b";
  if (region->two_cases) {
    return tr(
        "含 {0} 的式子，可以分情况，如 {1}>{2} ? {1}-{2} : 2*{2} 这样的写法",
        "a formula in {0}, with cases if needed, such as {1}>{2} ? {1}-{2} : 2*{2} but in those letters",
        variables, a, b);
  }
  if (rounds_down(*this)) {
    return tr("含 {0} 的式子，可以取整，如 floor({1}/2) 或 {1}/2 都表示向下取整",
              "a formula in {0}, with rounding if needed, such as floor({1}/2) or {1}/2 to round down",
              variables, a);
  }
  return tr("含 {0} 的式子，如 2*({1}+{2})-1 这样的写法",
            "a formula in {0}, such as 2*({1}+{2})-1 but in those letters", variables, a, b);
}

Comparable Formula::comparable() const { return {}; }

Formula Formula::near_miss(Int grain, Random& random) const {
  std::string missed = text;
  char& c = any_item(missed, random);
  if ((c == '+' || c == '-') && region->start.name.empty()) {
    c = c == '+' ? '-' : '+';
  } else if ((c == 'i' || c == 'j') && region->letters.starts_with(U"ij")) {
    for (char& letter : missed) {
      if (letter == 'i' || letter == 'j') letter = letter == 'i' ? 'j' : 'i';
    }
  } else {
    missed = with_constant_moved(missed, grain * up_or_down(random));
  }
  try {
    return of(missed, region);
  } catch (const Unreadable&) {
    return *this;  // the letter was one of a name
  }
}

double Formula::slip_chance(const Formula& given, Int wrong_cells) const {
  constexpr double chance_of_one_formula = 0.001;
  if (!region->letters.empty()) {
    // Each number or letter is one of about six that come to mind, so 3n-1 is easily hit beside 3n-2.
    constexpr double choices = 6;
    const Int written = std::max(operands_in(*expression), operands_in(*given.expression));
    return std::max(chance_of_one_formula, std::pow(choices, -static_cast<double>(written)));
  }
  // BA+180 is as easily hit as 180.
  try {
    const Value ours = Evaluator(*expression, Division::exact).at({});
    const Value theirs = Evaluator(*given.expression, Division::exact).at({});
    if (ours.small && theirs.small && ours != theirs)
      return Number{*ours.small}.slip_chance({*theirs.small}, wrong_cells);
    return chance_of_one_formula;
  } catch (const Unreadable&) {
    return chance_of_one_formula;
  }
}

}  // namespace dsdrill
