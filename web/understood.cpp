#include "web/understood.hpp"

#include <typeinfo>

#include "common/text/unicode.hpp"
#include "problems/answers/formula/expression.hpp"
#include "problems/answers/shapes/formula.hpp"

namespace dsdrill::web {
namespace {

const Formula* formula_in(const Answer& answer) {
  if (answer.layout() != Layout::math) return nullptr;
  try {
    return &answer.as<Formula>();
  } catch (const std::bad_cast&) {
    return nullptr;
  }
}

/// A chain such as a < b < c uses a node twice, so a nest of chains would be vast when written out.
bool fits_a_page(const Expression& expression) {
  constexpr Int most_pieces = 2000;
  std::vector<Int> pieces;
  const auto within = [&](Int node) { return node == Expression::none ? 0 : pieces[node]; };
  for (const Expression::Node& node : expression.nodes) {
    pieces.push_back(1 + within(node.left) + within(node.right));
    if (pieces.back() > most_pieces) return false;
  }
  return true;
}

class Compositor {
 public:
  explicit Compositor(const Formula& formula) : nodes_(formula.expression->nodes), region_(*formula.region) {}

  [[nodiscard]] Html whole() const { return set(std::ssize(nodes_) - 1, Binding::cases); }

 private:
  using Op = Expression::Op;
  /// How tightly a piece holds together.
  enum class Binding { cases, either, both, comparison, sum, product, fraction, atom };
  struct Piece {
    Html html;
    Binding binding;
  };

  [[nodiscard]] Html set(Int node, Binding needed) const {
    const Piece made = piece(nodes_[node]);
    return made.binding < needed ? html::format("({})", made.html) : made.html;
  }

  [[nodiscard]] Piece infix(const Expression::Node& node, std::string_view sign, Binding binding) const {
    const auto tighter = static_cast<Binding>(static_cast<int>(binding) + 1);
    return {html::format("{} {} {}", set(node.left, binding), sign, set(node.right, tighter)), binding};
  }

  /// The tree has only < and ≤. People write i ≥ j and i > 1, with the first letter in front.
  [[nodiscard]] Piece inequality(const Expression::Node& node, std::string_view sign,
                                 std::string_view reversed) const {
    const Expression::Node& left = nodes_[node.left];
    const Expression::Node& right = nodes_[node.right];
    const bool turn =
        right.op == Op::variable && (left.op != Op::variable || left.value.top() > right.value.top());
    return turn ? infix({node.op, node.right, node.left}, reversed, Binding::comparison)
                : infix(node, sign, Binding::comparison);
  }

  [[nodiscard]] Piece between(std::string_view open, const Html& inside, std::string_view close) const {
    return {html::format("{}{}{}", open, inside, close), Binding::atom};
  }

  [[nodiscard]] Html fraction(const Expression::Node& node) const {
    return html::format(
        R"(<span class="frac"><span>{}</span><span class="slash">/</span><span>{}</span></span>)",
        set(node.left, Binding::cases), set(node.right, Binding::cases));
  }

  [[nodiscard]] bool has_cases(Int at) const {
    const Expression::Node& node = nodes_[at];
    return node.op == Op::when || node.op == Op::otherwise ||
           (node.op == Op::agree && (has_cases(node.left) || has_cases(node.right)));
  }

  /// One line for each case.
  [[nodiscard]] Html case_lines(Int at) const {
    const Expression::Node& node = nodes_[at];
    if (node.op == Op::when || !has_cases(at))
      return html::format("<span>{}</span>", set(at, Binding::cases));
    return case_lines(node.left) + case_lines(node.right);
  }

  [[nodiscard]] Html leaf(const Expression::Node& node) const {
    if (node.op == Op::number)
      return node.value.whole() ? html::format("{}", node.value.top())
                                : html::format("{}", node.value.approximately());
    const auto letter = static_cast<char32_t>(node.value.top());
    return html::format("<i>{}</i>", is_among(letter, region_.letters) && is_letter(letter)
                                         ? to_utf8(letter)
                                         : region_.start.name);
  }

  [[nodiscard]] Piece piece(const Expression::Node& node) const {
    const auto loose = [&](Int at) { return set(at, Binding::cases); };
    switch (node.op) {
      case Op::number:
      case Op::variable: return {leaf(node), Binding::atom};
      case Op::negate: return {html::format("−{}", set(node.left, Binding::product)), Binding::sum};
      case Op::floor: return between("⌊", loose(node.left), "⌋");
      case Op::ceil: return between("⌈", loose(node.left), "⌉");
      case Op::abs: return between("|", loose(node.left), "|");
      case Op::add: return infix(node, "+", Binding::sum);
      case Op::subtract: return infix(node, "−", Binding::sum);
      case Op::multiply: return infix(node, "×", Binding::product);
      case Op::divide:
      case Op::divide_exactly: return {fraction(node), Binding::fraction};
      case Op::floor_divide: return between("⌊", fraction(node), "⌋");
      case Op::modulo: return infix(node, "mod", Binding::product);
      case Op::power:
        return {html::format("{}<sup>{}</sup>", set(node.left, Binding::atom), loose(node.right)),
                Binding::fraction};
      case Op::min:
      case Op::max:
        return between(node.op == Op::min ? "min(" : "max(",
                       html::format("{}, {}", loose(node.left), loose(node.right)), ")");
      case Op::less: return inequality(node, "<", ">");
      case Op::less_equal: return inequality(node, "≤", "≥");
      case Op::equal: return infix(node, "=", Binding::comparison);
      case Op::not_equal: return infix(node, "≠", Binding::comparison);
      case Op::both: return infix(node, "∧", Binding::both);
      case Op::either: return infix(node, "∨", Binding::either);
      case Op::when:
        return {html::format("{}, &ensp;{}", loose(node.right), loose(node.left)), Binding::cases};
      case Op::agree:
        if (!has_cases(node.left) && !has_cases(node.right)) return infix(node, "=", Binding::cases);
        break;
      case Op::otherwise: break;
    }
    return {html::format(R"(<span class="cases">{}{}</span>)", case_lines(node.left), case_lines(node.right)),
            Binding::cases};
  }

  const std::vector<Expression::Node>& nodes_;
  const Region& region_;
};

}  // namespace

Html as_understood(const Answer& given) {
  const Formula* formula = formula_in(given);
  return formula == nullptr || !fits_a_page(*formula->expression)
             ? Html()
             : html::format(R"(<span class="math">{}</span>)", Compositor(*formula).whole());
}

std::vector<std::string> symbols_of(const Answer& key) {
  std::vector<std::string> symbols;
  const Formula* formula = formula_in(key);
  if (formula == nullptr) return symbols;
  if (!formula->region->start.name.empty()) symbols.push_back(formula->region->start.name);
  for (const char32_t letter : formula->region->letters) {
    if (is_letter(letter)) symbols.push_back(to_utf8(letter));
  }
  return symbols;
}

}  // namespace dsdrill::web
