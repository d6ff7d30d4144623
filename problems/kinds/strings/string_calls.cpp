#include "problems/kinds/strings/string_calls.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "common/lists.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"
#include "common/text/unknown_name.hpp"
#include "problems/model/params.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Int deepest = 20;

struct Signature {
  std::string_view name;
  std::string_view takes;  ///< s for a string, n for a number
  char gives;              ///< c for a sign, which no operation takes
  std::string_view usage{};
  std::string_view other_names{};  ///< that exercise books use, parted by blanks
};

/// In the order of Operation.
constexpr std::array signatures{
    Signature{"StrLength", "s", 'n', "(s)", "length len strlen"},
    Signature{"Concat", "ss", 's', "(s,t)"},
    Signature{"SubString", "snn", 's', "(s,pos,len)", "substr"},
    Signature{"Index", "ssn", 'n', "(s,t[,pos])"},
    Signature{"Replace", "sss", 's', "(s,t,v)"},
    Signature{"StrInsert", "sns", 's', "(s,pos,t)", "insert"},
    Signature{"StrDelete", "snn", 's', "(s,pos,len)", "delete"},
    Signature{"StrCompare", "ss", 'c', "(s,t)", "strcmp"},
    Signature{"+", "nn", 'n'},
    Signature{"-", "nn", 'n'},
    Signature{"*", "nn", 'n'},
};

const Signature& signature_of(Operation operation) {
  return signatures.at(static_cast<std::size_t>(operation));
}

char type_of(const StringTerm& term) {
  if (term.operation) return signature_of(*term.operation).gives;
  return std::holds_alternative<Int>(term.constant) ? 'n' : 's';
}

class TermReader {
 public:
  explicit TermReader(std::string_view text) : text_(to_u32(text)) {}

  StringTerm whole() {
    StringTerm call = term(0);
    if (peek() != 0 || calls_ == 0)
      fail({"应是一次调用，如 SubString('abcde',2,3)", "expected one call, such as SubString('abcde',2,3)"});
    return call;
  }

 private:
  [[noreturn]] void fail(const Text& why) const {
    throw ParameterError(
        "expr", tr("expr 的第 {} 个字符处有误：{}。", "expr is wrong at character {}: {}.", at_ + 1, why));
  }

  char32_t peek() {
    while (at_ < text_.size() && fold(text_[at_]) == ' ') ++at_;
    return at_ < text_.size() ? fold(text_[at_]) : 0;
  }

  bool accept(char32_t c) {
    if (peek() != c) return false;
    ++at_;
    return true;
  }

  std::string take_while(bool (*belongs)(char32_t)) {
    std::string taken;
    for (; at_ < text_.size() && belongs(fold(text_[at_])); ++at_)
      taken += static_cast<char>(fold(text_[at_]));
    return taken;
  }

  StringTerm joined(Operation operation, StringTerm left, StringTerm right) const {
    if (type_of(left) != 'n' || type_of(right) != 'n')
      fail(tr("{} 的两边都应是位置或长度", "{} needs a position or a length on each side",
              operation_name(operation)));
    StringTerm made{operation};
    made.arguments.push_back(std::move(left));
    made.arguments.push_back(std::move(right));
    return made;
  }

  StringTerm term(Int depth) {
    StringTerm made = product(depth);
    for (char32_t sign = peek(); accept('+') || accept('-'); sign = peek()) {
      StringTerm right = product(++depth);
      made = joined(sign == '+' ? Operation::add : Operation::subtract, std::move(made), std::move(right));
    }
    return made;
  }

  StringTerm product(Int depth) {
    StringTerm made = item(depth);
    while (accept('*') || accept(U'×')) {
      StringTerm right = item(++depth);
      made = joined(Operation::multiply, std::move(made), std::move(right));
    }
    return made;
  }

  StringTerm item(Int depth) {
    if (depth > deepest) fail(tr("嵌套超过了 {} 层", "nested more than {} deep", deepest));
    const char32_t first = peek();
    if (first == '\'' || first == '"') {
      const std::size_t start = ++at_;
      while (at_ < text_.size() && fold(text_[at_]) != first) ++at_;
      if (at_ == text_.size()) fail({"引号没有闭合", "a quote is never closed"});
      return {.constant = text_.substr(start, at_++ - start)};
    }
    if (is_letter(first)) return call(depth);
    if (accept('(')) {
      StringTerm inner = term(depth + 1);
      if (!accept(')')) fail({"括号没有闭合", "a bracket is never closed"});
      return inner;
    }
    const auto number = parse_int(take_while(is_digit));
    if (!number || *number > longest_string + 1)
      fail({"应是带引号的串、位置、长度或一次调用",
            "expected a string in quotes, a position, a length or a call"});
    return {.constant = *number};
  }

  StringTerm call(Int depth) {
    ++calls_;
    StringTerm made{operation_named(take_while(is_letter), "expr")};
    const Signature& signature = signature_of(*made.operation);
    std::string types;
    for (bool more = accept('('); more; more = accept(','))
      types += type_of(made.arguments.emplace_back(term(depth + 1)));
    const bool fits = types == signature.takes || (made.operation == Operation::index && types == "ss");
    if (!fits || !accept(')')) fail(tr("用法是 {}{}", "its form is {}{}", signature.name, signature.usage));
    return made;
  }

  std::u32string text_;
  std::size_t at_ = 0;
  Int calls_ = 0;
};

}  // namespace

std::string_view operation_name(Operation operation) { return signature_of(operation).name; }

Operation operation_named(std::string_view name, std::string_view parameter) {
  const auto named = std::span(signatures).first(static_cast<std::size_t>(Operation::add));
  auto found = std::ranges::find(named, name, &Signature::name);
  if (found == named.end() && !name.empty()) {
    const std::string small = lower(name);
    found = std::ranges::find_if(named, [&](const Signature& known) {
      return lower(known.name) == small || contains(split(known.other_names, ' '), small);
    });
  }
  if (found != named.end()) return static_cast<Operation>(found - named.begin());
  throw ParameterError(parameter, unknown_name({"串操作", "string operation"}, name,
                                               mapped<std::string>(named, &Signature::name)));
}

StringTerm read_call(std::string_view text) { return TermReader(text).whole(); }

}  // namespace dsdrill::kinds
