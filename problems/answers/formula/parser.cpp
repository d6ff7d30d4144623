// cases      = { working | "if" condition | "otherwise" }, each value with its condition before or after it
// working    = ternary { "=" ternary }   all steps agree
// ternary    = logic [ "?" ternary ":" ternary ]
// logic      = comparisons joined by "and", then by "or"; comparisons may chain, as in 1 <= j <= i
// arithmetic = from weakest: \over, shifts, + -, * / and a factor that follows without a sign, signs, ^
// primary    = number | variable | bracketed cases | function "(" ternary { "," ternary } ")" | \frac | "|"
// sum "|"
#include "problems/answers/formula/parser.hpp"

#include <algorithm>

#include "common/lists.hpp"

namespace dsdrill {
namespace {

using Op = Expression::Op;
using Type = Token::Type;

constexpr Int deepest = 40;
constexpr Int most_nodes = 1000;
constexpr Int none = Expression::none;
/// What "(otherwise)" gives in place of a node.
constexpr Int only_otherwise = -2;

Unreadable several_answers(const Token& token) {
  return {{"请只写一个答案；分情况时，每种情况都要写明条件。",
           "Give one answer; if it has cases, give each its condition."},
          token.source.data()};
}

/// Recursive descent. Each rule returns the position of its node.
class Parser {
 public:
  explicit Parser(std::vector<Token> tokens) : tokens_(std::move(tokens)) {
    tree_.nodes.reserve(tokens_.size() * 2);
  }

  Expression expression() {
    const Int root = cases(false);
    if (!at(Type::end)) throw unexpected(peek().source);
    if (root == only_otherwise || tree_.is_condition(root)) {
      throw Unreadable({"这是一个条件，不是一个值。", "This is a condition, not a value."},
                       tokens_[0].source.data());
    }
    if (root != tree_.root()) tree_.nodes.push_back(tree_.nodes[root]);
    return std::move(tree_);
  }

 private:
  struct Case {
    Int value = none;
    Int condition = none;
    bool otherwise = false;
  };

  [[nodiscard]] const Token& peek(Int ahead = 0) const {
    return tokens_[std::min<Int>(at_ + ahead, std::ssize(tokens_) - 1)];
  }
  [[nodiscard]] bool at(Type type) const { return peek().type == type; }
  const Token& take() { return tokens_[at_++]; }

  bool accept(Type type) {
    if (!at(type)) return false;
    ++at_;
    return true;
  }

  void expect(Type type) {
    if (!accept(type)) throw unexpected(peek().source);
  }

  Int add(Expression::Node node) {
    if (std::ssize(tree_.nodes) >= most_nodes) {
      throw Unreadable(
          tr("公式太长：最多 {} 个数、变量和运算。",
             "The formula is too long: the limit is {} numbers, variables and operations.", most_nodes),
          peek().source.data());
    }
    tree_.nodes.push_back(node);
    return tree_.root();
  }

  Int add(Op op, Int left, Int right = none) {
    if (left == only_otherwise || right == only_otherwise) throw unexpected(peek().source);
    return add(
        {op, left, right, 0, tree_.nodes[left].decimal || (right != none && tree_.nodes[right].decimal)});
  }

  /// A value, a condition, or values with conditions before or after them in any of the usual wordings.
  Int cases(bool bracketed) {
    std::vector<Case> all(1);
    std::optional<bool> condition_first;
    bool announced = false;
    while (!at(Type::end) && !at(Type::close)) {
      if (accept(Type::gap) || accept(Type::comma) || accept(Type::colon)) continue;
      if (accept(Type::condition)) {
        announced = true;
        continue;
      }
      const Token& start = peek();
      const bool awaits_condition = all.back().value != none && all.back().condition == none;
      const bool compares = std::exchange(announced, false) || bracketed || awaits_condition;
      const Int item = accept(Type::otherwise) ? only_otherwise : working(compares);
      const bool is_value = item != only_otherwise && !tree_.is_condition(item);
      if (!condition_first) condition_first = !is_value;

      // What follows a value belongs to it if values come first, and otherwise starts the next case.
      const bool joins = !is_value && !*condition_first && (item != only_otherwise || awaits_condition);
      if (all.back().value != none && !joins) {
        if (awaits_condition) throw several_answers(start);
        all.emplace_back();
      }
      Case& current = all.back();
      if (is_value) {
        current.value = item;
      } else if (item == only_otherwise) {
        current.otherwise = true;
      } else {
        current.condition = current.condition == none ? item : add(Op::both, current.condition, item);
      }
    }
    return combine(all);
  }

  Int combine(const std::vector<Case>& all) {
    if (all.size() == 1 && all[0].value == none) {
      if (all[0].condition != none) return all[0].condition;
      if (all[0].otherwise) return only_otherwise;
    }
    Int result = none;
    for (const auto& [value, condition, otherwise] : all) {
      if (value == none) throw unexpected(peek().source);
      const Int guarded = condition == none ? value : add(Op::when, condition, value);
      result = result == none
                   ? guarded
                   : add(otherwise || condition == none ? Op::otherwise : Op::agree, result, guarded);
    }
    return result;
  }

  /// Steps joined by "=", which must all agree. Where a condition is expected, "=" compares.
  Int working(bool equals_compares) {
    const bool outer = std::exchange(equals_compares_,
                                     equals_compares || (at(Type::variable) && peek(1).type == Type::equals));
    accept(Type::equals);
    Int node = ternary();
    while (accept(Type::equals)) node = add(Op::agree, node, ternary());
    equals_compares_ = outer;
    return node;
  }

  Int ternary() {
    const Int condition = logic(Type::either);
    if (!accept(Type::question)) return condition;
    descend();
    accept(Type::gap);
    const Int chosen = add(Op::when, condition, ternary());
    expect(Type::colon);
    accept(Type::gap);
    const Int other = ternary();
    --depth_;
    return add(Op::otherwise, chosen, other);
  }

  Int logic(Type joiner) {
    const auto operand = [&] { return joiner == Type::either ? logic(Type::both) : comparison(); };
    Int node = operand();
    while (at(joiner)) {
      const Token& token = take();
      const Int right = operand();
      if (node < 0 || right < 0 || !tree_.is_condition(node) || !tree_.is_condition(right))
        throw several_answers(token);
      node = add(joiner == Type::either ? Op::either : Op::both, node, right);
    }
    return node;
  }

  /// 1 <= j <= i holds if each link does.
  Int comparison() {
    Int left = quotient();
    Int chain = none;
    while (at(Type::compare) || (equals_compares_ && at(Type::equals))) {
      const Token& token = take();
      const bool outer = std::exchange(blank_ends_product_, true);
      const Int right = quotient();
      blank_ends_product_ = outer;
      const Int link = token.symbol == '>' ? add(token.op, right, left) : add(token.op, left, right);
      chain = chain == none ? link : add(Op::both, chain, link);
      left = right;
    }
    return chain == none ? left : chain;
  }

  Int quotient() {
    const Int top = shifted();
    return accept(Type::over) ? add(Op::divide_exactly, top, shifted()) : top;
  }

  Int shifted() {
    Int node = sum();
    while (at(Type::shift)) {
      const Op op = take().op;
      const Int two = add({.op = Op::number, .value = 2});
      node = add(op, node, add(Op::power, two, sum()));
    }
    return node;
  }

  Int sum() {
    Int node = product();
    while (at(Type::sign)) {
      const Op op = take().op;
      node = add(op, node, product());
    }
    return node;
  }

  Int product() {
    Int node = signed_power();
    for (;;) {
      if (at(Type::times)) {
        const Op op = take().op;
        node = add(op, node, signed_power());
      } else if (node >= 0 && !tree_.is_condition(node) && factor_follows()) {
        node = add(Op::multiply, node, signed_power());
      } else {
        return node;
      }
    }
  }

  /// Whether what comes next is multiplied by what came before, and is not a case's condition.
  [[nodiscard]] bool factor_follows() const {
    if (peek().spaced && blank_ends_product_) return false;
    const bool starts_condition = peek().spaced && peek(1).type == Type::compare;
    switch (peek().type) {
      case Type::variable: return !starts_condition;
      case Type::function:
      case Type::fraction: return true;
      case Type::bar: return !in_bars_;
      case Type::open: return !brackets_hold_condition();
      case Type::number:
        if (starts_condition) return false;
        if (peek(-1).type == Type::close) return true;
        throw Unreadable({"这个数前面缺少运算符（乘方写作 ^）。",
                          "An operator is missing before this number (a power is written with ^)."},
                         peek().source.data());
      default: return false;
    }
  }

  [[nodiscard]] bool brackets_hold_condition() const {
    bool found = false;
    for (Int ahead = 1, depth = 1; depth > 0 && peek(ahead).type != Type::end; ++ahead) {
      const Type type = peek(ahead).type;
      if (type == Type::open) ++depth;
      if (type == Type::close) --depth;
      if (depth != 1) continue;
      if (type == Type::question) return false;
      found = found || type == Type::compare || type == Type::equals || type == Type::otherwise;
    }
    return found;
  }

  void descend() {
    if (++depth_ > deepest) {
      throw Unreadable(tr("嵌套过深：最多 {} 层。", "Nested too deeply: the limit is {} levels.", deepest),
                       peek().source.data());
    }
  }

  Int signed_power() {
    descend();
    Int node = none;
    if (at(Type::sign)) {
      node = take().op == Op::subtract ? add(Op::negate, signed_power()) : signed_power();
    } else {
      node = primary();
      if (accept(Type::power)) node = add(Op::power, node, signed_power());
    }
    --depth_;
    return node;
  }

  Int primary() {
    if (at(Type::end)) throw unexpected(peek().source);
    const Token& token = take();
    switch (token.type) {
      case Type::number: return add({.op = Op::number, .value = token.value, .decimal = token.decimal});
      case Type::variable: return add({.op = Op::variable, .value = token.value});
      case Type::open: return group(token);
      case Type::function: return call(token);
      case Type::fraction: {
        const Int top = signed_power();
        descend();
        const Int bottom = primary();
        --depth_;
        return add(Op::divide_exactly, top, bottom);
      }
      case Type::bar: {
        const bool outer = std::exchange(in_bars_, true);
        const Int inner = sum();
        in_bars_ = outer;
        expect(Type::bar);
        return add(Op::abs, inner);
      }
      default: throw unexpected(token.source);
    }
  }

  void close(const Token& open) {
    if (peek().symbol != open.symbol || !accept(Type::close)) {
      throw Unreadable({"这个括号没有配对。", "This bracket is never closed."}, open.source.data());
    }
  }

  Int group(const Token& open) {
    const bool outer_bars = std::exchange(in_bars_, false);
    const bool outer_blank = std::exchange(blank_ends_product_, false);
    const Int inner = cases(open.symbol != '{');
    in_bars_ = outer_bars;
    blank_ends_product_ = outer_blank;
    // The big brace before a list of cases has no partner.
    const bool case_brace =
        open.symbol == '{' && at(Type::end) && inner >= 0 && tree_.nodes[inner].op >= Op::agree;
    if (!case_brace) close(open);
    return open.op == Op::number ? inner : add(open.op, inner);
  }

  Int call(const Token& function) {
    if (!at(Type::open)) throw unexpected(peek().source);
    const Token& open = take();
    const bool outer_bars = std::exchange(in_bars_, false);
    Int node = ternary();
    if (function.op == Op::min || function.op == Op::max || function.op == Op::power) {
      expect(Type::comma);
      do {
        node = add(function.op, node, ternary());
      } while (function.op != Op::power && accept(Type::comma));
    } else {
      node = add(function.op, node);
    }
    in_bars_ = outer_bars;
    close(open);
    return node;
  }

  std::vector<Token> tokens_;
  Expression tree_;
  Int at_ = 0;
  Int depth_ = 0;
  bool in_bars_ = false;
  bool equals_compares_ = false;
  bool blank_ends_product_ = false;  ///< as in "if i >= j i(i-1)/2"
};

}  // namespace

Expression read_expression(Typed text, Typed variables, const StartName& start) {
  return Parser(tokenize(text, variables, start)).expression();
}

}  // namespace dsdrill
