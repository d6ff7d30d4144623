// function   = type name "(" type [ "&" ] name [ "[" "]" ] { "," ... } ")" block
// statement  = block | "int" name [ "[" expression "]" | "=" expression ] { "," ... } ";"
//            | "if" "(" expression ")" statement [ "else" statement ] | "while" "(" expression ")" statement
//            | "for" "(" expression ";" expression ";" expression ")" statement
//            | [ "return" ] expression ";"
// expression = C's, with its precedence, from assignment down; no comma, pointer or call but StrLength.
//              As on paper, 2i and i(i-1) multiply.
#include "problems/answers/code/syntax.hpp"

#include <algorithm>
#include <array>

#include "common/lists.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"
#include "problems/answers/code/lexer.hpp"

namespace dsdrill::c {
namespace {

struct Operator {
  Typed sign;
  Node::Op op;
  Int strength;
};

constexpr Int strength_of_product = 6;
constexpr auto operators = std::to_array<Operator>({{U"||", Node::Op::either, 1},
                                                    {U"&&", Node::Op::both, 2},
                                                    {U"==", Node::Op::equal, 3},
                                                    {U"!=", Node::Op::not_equal, 3},
                                                    {U"<", Node::Op::less, 4},
                                                    {U"<=", Node::Op::less_equal, 4},
                                                    {U">", Node::Op::greater, 4},
                                                    {U">=", Node::Op::greater_equal, 4},
                                                    {U"+", Node::Op::add, 5},
                                                    {U"-", Node::Op::subtract, 5},
                                                    {U"*", Node::Op::multiply, strength_of_product},
                                                    {U"/", Node::Op::divide, strength_of_product},
                                                    {U"%", Node::Op::modulo, strength_of_product}});

Node constant(Int value) { return {.op = Node::Op::number, .value = value}; }

/// Without copying the parts, as a list in braces would.
template <class... Parts>
Node node(Node::Op op, Parts... parts) {
  Node made{op};
  (made.parts.push_back(std::move(parts)), ...);
  return made;
}

class Reader {
 public:
  Reader(Typed text, std::vector<Name> names) : words_(words_of(text)), names_(std::move(names)) {}

  Function function() {
    at_ = 2;
    expect(U"(");
    do {
      parameter();
    } while (accept(U","));
    expect(U")");
    Node body = statement();
    return {std::move(names_), std::move(body)};
  }

  Node piece() {
    // This also bounds the depth of the reader and of the machine.
    constexpr std::size_t most_words = 200;
    if (words_.size() > most_words) {
      throw Unreadable(tr("代码太长：最多 {} 个名称、数和符号。",
                          "The code is too long: the limit is {} names, numbers and signs.", most_words),
                       nullptr);
    }
    if (std::ranges::any_of(words_, is_blank, &Word::text))
      throw unexpected(std::ranges::find_if(words_, is_blank, &Word::text)->source);
    accept(U"return");
    Node read = expression();
    accept(U";");
    if (next().type != Word::Type::end) throw unexpected(next().source);
    return read;
  }

 private:
  using Op = Node::Op;

  static bool is_blank(Typed word) { return to_utf8(word) == blank_mark; }

  [[nodiscard]] const Word& next() const { return words_[at_]; }
  bool accept(Typed text) {
    if (next().text != text) return false;
    ++at_;
    return true;
  }
  void expect(Typed text) {
    if (!accept(text)) throw unexpected(next().source);
  }
  std::string name() {
    if (next().type != Word::Type::name) throw unexpected(next().source);
    return to_utf8(words_[at_++].text);
  }

  Int declare(std::string spelled) {
    const bool is_array = has_part(spelled, "[]");
    names_.push_back({std::move(spelled), is_array});
    return std::ssize(names_) - 1;
  }

  void parameter() {
    const std::string type = name();
    accept(U"&");
    const std::string declared = name();
    if (type == "int") {
      declare(accept(U"[") && accept(U"]") ? declared + "[]" : declared);
      return;
    }
    for (const std::string_view member :
         split(type == "SString" ? "ch[] length" : "data[].i data[].j data[].e mu nu tu", ' '))
      declare(declared + "." + std::string(member));
  }

  Node declarations() {
    Node all{Op::block};
    do {
      const std::string declared = name();
      if (accept(U"[")) {
        all.parts.push_back({Op::make_array, {until(U"]")}, declare(declared + "[]")});
        continue;
      }
      const Node variable{.op = Op::variable, .value = declare(declared)};
      if (accept(U"=")) all.parts.push_back(node(Op::assign, variable, expression()));
    } while (accept(U","));
    expect(U";");
    return all;
  }

  Node statement() {
    if (accept(U"{")) {
      Node block{Op::block};
      while (!accept(U"}")) block.parts.push_back(statement());
      return block;
    }
    if (accept(U"int")) return declarations();
    if (accept(U"return")) return node(Op::give_back, until(U";"));
    if (accept(U"if")) {
      Node branch = node(Op::branch, bracketed());
      branch.parts.push_back(statement());
      branch.parts.push_back(accept(U"else") ? statement() : Node{Op::block});
      return branch;
    }
    if (accept(U"while")) {
      Node condition = bracketed();
      return node(Op::loop, std::move(condition), statement(), Node{Op::block});
    }
    if (!accept(U"for")) return until(U";");
    expect(U"(");
    Node start = until(U";");
    Node condition = until(U";");
    Node step = until(U")");
    return node(Op::block, std::move(start),
                node(Op::loop, std::move(condition), statement(), std::move(step)));
  }

  Node until(Typed closing) {
    Node inside = expression();
    expect(closing);
    return inside;
  }
  Node bracketed() {
    expect(U"(");
    return until(U")");
  }

  /// The left side of the assignment or step that was just taken.
  [[nodiscard]] Node changed(Node target) const {
    if (target.op == Op::variable) return target;
    throw Unreadable({"只有变量才能赋值或自增；比较相等要写 ==。",
                      "Only a variable can be changed. To compare, write ==."},
                     words_[at_ - 1].source.data());
  }

  Node expression() {
    Node left = binary(0);
    if (accept(U"?")) {
      Node chosen = until(U":");
      return node(Op::choose, std::move(left), std::move(chosen), expression());
    }
    const Typed sign = next().text;
    if (!accept(U"=") && !accept(U"+=") && !accept(U"-=")) return left;
    const Node target = changed(std::move(left));
    return node(
        Op::assign, target,
        sign == U"=" ? expression() : node(sign == U"+=" ? Op::add : Op::subtract, target, expression()));
  }

  /// Operands joined by operators that bind more strongly than `weaker`.
  Node binary(Int weaker) {
    Node left = unary();
    for (;;) {
      const bool juxtaposed = next().text == U"(" ||
                              (next().type == Word::Type::name && words_[at_ - 1].type != Word::Type::name);
      const auto found = std::ranges::find(operators, juxtaposed ? U"*" : next().text, &Operator::sign);
      if (found == operators.end() || found->strength <= weaker) return left;
      if (!juxtaposed) ++at_;
      left = node(found->op, std::move(left), binary(found->strength));
    }
  }

  /// 1 for "++", -1 for "--", else 0.
  Int step() { return accept(U"++") ? 1 : (accept(U"--") ? -1 : 0); }

  Node unary() {
    if (accept(U"+")) return unary();
    if (accept(U"-")) return node(Op::subtract, constant(0), unary());
    if (accept(U"!")) return node(Op::logical_not, unary());
    if (const Int by = step(); by != 0) {
      const Node target = changed(primary());
      return node(Op::assign, target, node(Op::add, target, constant(by)));
    }
    Node operand = primary();
    const Int by = step();
    return by == 0 ? std::move(operand) : Node{Op::step_after, {changed(std::move(operand))}, by};
  }

  Node primary() {
    if (accept(U"(")) return until(U")");
    if (accept(U"true")) return constant(1);
    if (accept(U"false")) return constant(0);
    if (next().type != Word::Type::number) return variable();
    constexpr std::size_t most_digits = 9;
    const Word& digits = words_[at_++];
    if (digits.text.size() > most_digits)
      throw Unreadable({"这个数超出了 int 的范围。", "This number is too large for an int."},
                       digits.source.data());
    return constant(parse_int(to_utf8(digits.text)).value_or(0));
  }

  Node variable() {
    const Typed start = next().source;
    Node read{Op::variable};
    std::string path = lower(name());
    if (path == blank_mark) return {Op::blank};
    if ((path == "strlength" || path == "strlen") && accept(U"(")) {
      path = lower(name()) + ".length";
      expect(U")");
    }
    while (next().text == U"." || next().text == U"[") {
      const bool member = words_[at_++].text == U".";
      path += member ? "." + lower(name()) : "[]";
      if (!member) read.parts.push_back(until(U"]"));
    }
    const auto found =
        std::ranges::find(names_, path, [](const Name& known) { return lower(known.spelled); });
    if (found == names_.end()) {
      throw Unreadable(tr("这段程序中没有“{}”。可以用：{}。", "The listing has no '{}'. It has {}.",
                          excerpt(path, 20), join(mapped(names_, &Name::spelled), ", ")),
                       start.data());
    }
    read.value = found - names_.begin();
    return read;
  }

  std::vector<Word> words_;
  std::vector<Name> names_;
  std::size_t at_ = 0;
};

}  // namespace

std::string Name::at(Int index) const { return replace_all(spelled, "[]", fmt::format("[{}]", index)); }

Function read_function(std::string_view listing) { return Reader(to_u32(listing), {}).function(); }

Node read_piece(Typed text, const std::vector<Name>& names) { return Reader(text, names).piece(); }

}  // namespace dsdrill::c
