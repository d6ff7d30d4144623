// text = { blank | number | superscript | spelling | variable | TeX layout | label }, tried in that order.
// The spellings are in the table below. A label, such as "k =" or "LOC(i,j) =", means nothing.
#include "problems/answers/formula/tokens.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "common/lists.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"
#include "problems/answers/formula/point.hpp"

namespace dsdrill {
namespace {

using Op = Expression::Op;
using Type = Token::Type;

struct Spelling {
  Typed words;  ///< parted by blanks
  Type type;
  Op op = Op::number;
  char32_t symbol = 0;
};

constexpr std::array spellings{
    Spelling{U"+", Type::sign, Op::add},
    Spelling{U"-", Type::sign, Op::subtract},
    Spelling{U"* \\cdot \\times \\ast 乘以 乘", Type::times, Op::multiply},
    Spelling{U"/", Type::times, Op::divide},
    Spelling{U"÷ \\div 除以", Type::times, Op::divide_exactly},
    Spelling{U"// div", Type::times, Op::floor_divide},
    Spelling{U"% mod \\bmod \\mod \\%", Type::times, Op::modulo},
    Spelling{U"^ **", Type::power},
    Spelling{U">>", Type::shift, Op::floor_divide},
    Spelling{U"<<", Type::shift, Op::multiply},
    Spelling{U"(", Type::open, Op::number, '('},
    Spelling{U")", Type::close, Op::number, '('},
    Spelling{U"[", Type::open, Op::number, '['},
    Spelling{U"]", Type::close, Op::number, '['},
    Spelling{U"{ \\{ \\begin{cases} \\begin{dcases}", Type::open, Op::number, '{'},
    Spelling{U"} \\} \\end{cases} \\end{dcases}", Type::close, Op::number, '{'},
    Spelling{U"⌊ \\lfloor", Type::open, Op::floor, U'⌊'},
    Spelling{U"⌋ \\rfloor", Type::close, Op::floor, U'⌊'},
    Spelling{U"⌈ \\lceil", Type::open, Op::ceil, U'⌈'},
    Spelling{U"⌉ \\rceil", Type::close, Op::ceil, U'⌈'},
    Spelling{U"| \\vert \\lvert \\rvert", Type::bar},
    Spelling{U"floor int math.floor", Type::function, Op::floor},
    Spelling{U"ceil ceiling math.ceil", Type::function, Op::ceil},
    Spelling{U"abs", Type::function, Op::abs},
    Spelling{U"min \\min", Type::function, Op::min},
    Spelling{U"max \\max", Type::function, Op::max},
    Spelling{U"pow", Type::function, Op::power},
    Spelling{U"\\frac \\dfrac \\tfrac", Type::fraction},
    Spelling{U"\\over", Type::over},
    Spelling{U"< \\lt 小于", Type::compare, Op::less},
    Spelling{U"> \\gt 大于", Type::compare, Op::less, '>'},
    Spelling{U"<= =< ≤ \\le \\leq \\leqslant 小于等于 不大于", Type::compare, Op::less_equal},
    Spelling{U">= => ≥ \\ge \\geq \\geqslant 大于等于 不小于", Type::compare, Op::less_equal, '>'},
    Spelling{U"==", Type::compare, Op::equal},
    Spelling{U"!= <> ≠ \\ne \\neq", Type::compare, Op::not_equal},
    Spelling{U"=", Type::equals, Op::equal},
    Spelling{U"&& and 且 并且 \\land", Type::both},
    Spelling{U"|| or 或 或者 \\lor", Type::either},
    Spelling{U"?", Type::question},
    Spelling{U":", Type::colon},
    Spelling{U",", Type::comma},
    Spelling{U"if when for where 当 若 如果 其中", Type::condition},
    Spelling{U"else elif otherwise 否则 其他 其它 其余 反之", Type::otherwise},
    Spelling{U"; . & \\\\ -> → then return 时 则 那么 情况 有 为", Type::gap},
};

constexpr Typed superscripts = U"⁰¹²³⁴⁵⁶⁷⁸⁹";

/// Each spelling that starts with this character, on its own, longest first.
std::span<const Spelling> spellings_from(char32_t first) {
  constexpr auto initial = [](const Spelling& spelling) { return spelling.words.front(); };
  static const std::vector<Spelling> all = [&] {
    std::vector<Spelling> singles;
    for (const Spelling& spelling : spellings) {
      for (Typed rest = spelling.words; !rest.empty();) {
        singles.push_back(spelling);
        singles.back().words = rest.substr(0, rest.find(' '));
        rest = trimmed(rest.substr(singles.back().words.size()));
      }
    }
    std::ranges::stable_sort(singles, std::greater(),
                             [](const Spelling& spelling) { return spelling.words.size(); });
    std::ranges::stable_sort(singles, {}, initial);
    return singles;
  }();
  return std::ranges::equal_range(all, first, {}, initial);
}

Int digit_value(char32_t c) {
  if (is_digit(c)) return c - '0';
  return c >= 'a' && c <= 'f' ? Int{c} - 'a' + 10 : -1;
}

class Lexer {
 public:
  Lexer(Typed text, Typed variables, const StartName& start)
      : rest_(text),
        variables_(variables),
        start_(start),
        stem_(to_u32(lower(start.name.substr(0, start.name.find_first_of("(["))))) {}

  std::vector<Token> tokens() {
    tokens_.reserve(rest_.size() + 1);
    while (!rest_.empty()) {
      if (!(blank() || number() || superscript() || start_name() || spelled() || variable() ||
            latex_layout() || label()))
        refuse();
    }
    emit({Type::end}, 0);
    return std::move(tokens_);
  }

 private:
  [[nodiscard]] char32_t peek(std::size_t ahead = 0) const { return ahead < rest_.size() ? rest_[ahead] : 0; }
  [[nodiscard]] bool after(Type type) const { return !tokens_.empty() && tokens_.back().type == type; }
  [[nodiscard]] bool after_operand() const {
    return after(Type::number) || after(Type::variable) || after(Type::close);
  }
  [[nodiscard]] bool is_variable(char32_t c) const { return is_among(c, variables_); }

  bool emit(Token token, std::size_t length) {
    token.source = rest_;
    token.spaced = std::exchange(spaced_, false);
    tokens_.push_back(token);
    rest_.remove_prefix(length);
    return true;
  }

  bool skip(std::size_t length) {
    rest_.remove_prefix(length);
    spaced_ = true;
    return true;
  }

  bool blank() {
    if (peek() == '\n') {
      // A line that ends in an operator, or whose next starts with one, goes on.
      const bool goes_on = after(Type::sign) || after(Type::times) || after(Type::equals) ||
                           after(Type::question) || after(Type::colon) ||
                           trimmed(rest_).substr(0, 1).find_first_of(U"+-*/=?:") == 0;
      return goes_on ? skip(1) : emit({Type::gap}, 1);
    }
    if (!text_ends_.empty() && rest_.data() == text_ends_.back()) {
      text_ends_.pop_back();
      return skip(1);
    }
    return (peek() == ' ' || peek() == '$' || peek() == '~') && skip(1);
  }

  bool number() {
    if (peek() == U'½') return emit({.type = Type::number, .value = Rational(1, 2), .decimal = true}, 1);
    if (!is_digit(peek()) && !(peek() == '.' && is_digit(peek(1)) && !after_operand())) return false;
    if (after(Type::fraction) && is_digit(peek()) && is_digit(peek(1))) {  // \frac12
      emit({.type = Type::number, .value = digit_value(peek())}, 1);
      return emit({.type = Type::number, .value = digit_value(peek())}, 1);
    }
    std::size_t hex_end = 0;
    while (digit_value(peek(hex_end)) >= 0) ++hex_end;
    try {
      if (rest_.starts_with(U"0x") && digit_value(peek(2)) >= 0) return hexadecimal(2, 0);
      return peek(hex_end) == 'h' && !is_variable('h') ? hexadecimal(0, 1) : decimal_number();
    } catch (const std::overflow_error&) {
      throw number_too_long(rest_);
    }
  }

  bool hexadecimal(std::size_t at, std::size_t suffix) {
    Rational value;
    for (; digit_value(peek(at)) >= 0; ++at) value = value * 16 + digit_value(peek(at));
    return emit({.type = Type::number, .value = value}, at + suffix);
  }

  bool decimal_number() {
    std::size_t at = 0;
    Rational value;
    for (; is_digit(peek(at)); ++at) value = value * 10 + digit_value(peek(at));
    const bool decimal = peek(at) == '.' && is_digit(peek(at + 1));
    if (decimal) {
      Int scale = 1;
      for (++at; is_digit(peek(at)); ++at) {
        scale = core::multiply(scale, 10);
        value = value * 10 + digit_value(peek(at));
      }
      value = value / scale;
    }
    return emit({.type = Type::number, .value = value, .decimal = decimal}, at);
  }

  bool superscript() {
    constexpr std::size_t most_digits = 4;
    std::size_t length = 0;
    Int exponent = 0;
    for (; length < most_digits && is_among(peek(length), superscripts); ++length) {
      exponent = exponent * 10 + static_cast<Int>(superscripts.find(peek(length)));
    }
    return length > 0 && emit({Type::power}, 0) && emit({.type = Type::number, .value = exponent}, length);
  }

  /// The start's name, or LOC, bare or with the first element's indices. With others it is only a label.
  bool start_name() {
    if (stem_.empty()) return false;
    for (const Typed stem : {Typed(stem_), Typed(U"loc")}) {
      if (!rest_.starts_with(stem) || is_letter(peek(stem.size()))) continue;
      std::size_t end = stem.size();
      if (peek(end) == ' ' && peek(end + 1) == '(') ++end;
      while (closing_bracket(rest_.substr(end)) != Typed::npos) end += closing_bracket(rest_.substr(end)) + 1;
      std::string indices = to_utf8(rest_.substr(stem.size(), end - stem.size()));
      std::erase_if(indices, [](char c) { return has_any_of("a_, ()[]{}", {&c, 1}); });
      const Typed following = trimmed(rest_.substr(end));
      const bool is_start = indices.empty() ? stem == stem_ : indices == start_.first;
      const bool is_label = following.starts_with('=') && (!is_start || tokens_.empty());
      if (is_label) return emit({Type::gap}, following.data() - rest_.data() + 1);
      if (is_start) return emit({.type = Type::variable, .value = Int{start_letter}}, end);
      throw Unreadable(tr("首地址请写作 {}。", "Write the start address as {}.", start_.name), rest_.data());
    }
    return false;
  }

  bool spelled() {
    for (const auto& [word, type, op, symbol] : spellings_from(peek())) {
      if (!rest_.starts_with(word)) continue;
      if (word == U"\\le" && rest_.starts_with(U"\\left")) continue;
      // Where m, i and n are variables, "min" is a function only before a bracket.
      if (word == U"min" && is_variable('m') &&
          trimmed(rest_.substr(3)).substr(0, 1).find_first_of(U"([{\\") != 0)
        continue;
      return emit({type, op, symbol}, word.size());
    }
    const Typed following = trimmed(rest_.substr(1));
    const bool operand_follows =
        !following.empty() && (is_digit(following[0]) || following[0] == '(' || is_variable(following[0]));
    return peek() == 'x' && !is_variable('x') && after_operand() && operand_follows &&
           emit({Type::times, Op::multiply}, 1);
  }

  bool variable() {
    if (!is_variable(peek()) || rest_.starts_with(U"index") || rest_.starts_with(U"idx")) return false;
    return emit({.type = Type::variable, .value = Int{peek()}}, 1);
  }

  bool latex_layout() {
    if (peek() != '\\') return false;
    for (const Typed command :
         {U"\\text{", U"\\textrm{", U"\\mathrm{", U"\\mathit{", U"\\operatorname{", U"\\mbox{"}) {
      if (!rest_.starts_with(command)) continue;
      const Typed group = rest_.substr(command.size() - 1);
      if (closing_bracket(group) == Typed::npos) return false;
      text_ends_.push_back(&group[closing_bracket(group)]);
      return skip(command.size());
    }
    for (const Typed command : {U"\\left.", U"\\right.", U"\\left", U"\\right", U"\\displaystyle",
                                U"\\biggl", U"\\biggr",  U"\\bigg", U"\\bigl",  U"\\bigr",
                                U"\\big",   U"\\qquad",  U"\\quad", U"\\,",     U"\\;",
                                U"\\:",     U"\\!",      U"\\ ",    U"\\(",     U"\\)",
                                U"\\[",     U"\\]"}) {
      if (rest_.starts_with(command)) return skip(command.size());
    }
    return false;
  }

  [[nodiscard]] std::size_t name_length() const {
    std::size_t length = 0;
    while (is_letter(peek()) ? is_letter(peek(length)) : is_chinese(peek(length))) ++length;
    return length;
  }

  /// "k =", "LOC(i,j) =", "下标为", or the B of "B[...]".
  bool label() {
    const std::size_t name = name_length();
    if (name == 0) return false;
    const Typed word = rest_.substr(0, name);
    if (word.ends_with(U'为') || word.ends_with(U'是'))
      return word.find(U'不') == Typed::npos && emit({Type::gap}, name);
    std::size_t at = name;
    for (;;) {
      if (peek(at) == '_') {
        for (++at; is_letter(peek(at));) ++at;
      }
      const std::size_t close = closing_bracket(rest_.substr(at));
      if (close == Typed::npos) break;
      at += close + 1;
    }
    const Typed following = trimmed(rest_.substr(at));
    const bool array = is_one_of(word, {U"b", U"sa"}) && (peek(name) == '[' || peek(name) == '(');
    if ((following.starts_with('=') && !following.starts_with(U"==")) ||
        (following.starts_with(':') && !array) || following.starts_with(U'为') ||
        (is_chinese(word[0]) && following.starts_with('k'))) {
      return emit({Type::gap}, following.data() - rest_.data() + (following.starts_with('k') ? 0 : 1));
    }
    return array && (after(Type::equals) ? skip(name) : emit({Type::gap}, name));
  }

  [[noreturn]] void refuse() const {
    auto names = mapped(variables_, [](char32_t variable) { return to_utf8(variable); });
    if (!stem_.empty()) names.push_back(start_.name);
    if (!is_letter(peek()) || names.empty()) throw unexpected(rest_);
    throw Unreadable(tr("不认识“{}”：公式中只能用 {}。", "'{}' is unknown: the formula may use only {}.",
                        excerpt(to_utf8(rest_.substr(0, name_length())), 12), join(names, ", ")),
                     rest_.data());
  }

  Typed rest_;
  Typed variables_;
  const StartName& start_;
  std::u32string stem_;  ///< its name up to any bracket
  std::vector<Token> tokens_;
  std::vector<const char32_t*> text_ends_;  ///< the closing braces of open \text{...}
  bool spaced_ = false;
};

}  // namespace

std::vector<Token> tokenize(Typed text, Typed variables, const StartName& start) {
  return Lexer(text, variables, start).tokens();
}

}  // namespace dsdrill
