#include "problems/kinds/strings/string_calls.hpp"

#include <algorithm>
#include <array>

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
  std::string_view usage;
};

/// In the order of Operation.
constexpr std::array signatures{
    Signature{"StrLength", "s", 'n', "(s)"},           Signature{"Concat", "ss", 's', "(s,t)"},
    Signature{"SubString", "snn", 's', "(s,pos,len)"}, Signature{"Index", "ssn", 'n', "(s,t[,pos])"},
    Signature{"Replace", "sss", 's', "(s,t,v)"},       Signature{"StrInsert", "sns", 's', "(s,pos,t)"},
    Signature{"StrDelete", "snn", 's', "(s,pos,len)"}, Signature{"StrCompare", "ss", 'c', "(s,t)"},
};

const Signature& signature_of(Operation operation) {
  return signatures.at(static_cast<std::size_t>(operation));
}

class TermReader {
 public:
  explicit TermReader(std::string_view text) : text_(to_u32(text)) {}

  StringTerm whole() {
    StringTerm call = item(0);
    if (peek() != 0 || !call.operation)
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
    const auto number = parse_int(take_while(is_digit));
    if (!number || *number > longest_string + 1)
      fail({"应是带引号的串、位置、长度或一次调用",
            "expected a string in quotes, a position, a length or a call"});
    return {.constant = *number};
  }

  StringTerm call(Int depth) {
    const std::string name = take_while(is_letter);
    const auto* found = std::ranges::find_if(
        signatures, [&](const Signature& known) { return lower(known.name) == lower(name); });
    if (found == signatures.end()) {
      const auto names = mapped<std::string>(signatures, &Signature::name);
      throw ParameterError("expr", unknown_name({"串操作", "string operation"}, name, names));
    }
    StringTerm made{static_cast<Operation>(found - signatures.begin())};
    std::string types;
    for (bool more = accept('('); more; more = accept(',')) {
      const StringTerm& argument = made.arguments.emplace_back(item(depth + 1));
      const char constant = std::holds_alternative<Int>(argument.constant) ? 'n' : 's';
      types += argument.operation ? signature_of(*argument.operation).gives : constant;
    }
    const bool fits = types == found->takes || (made.operation == Operation::index && types == "ss");
    if (!fits || !accept(')')) fail(tr("用法是 {}{}", "its form is {}{}", found->name, found->usage));
    return made;
  }

  std::u32string text_;
  std::size_t at_ = 0;
};

}  // namespace

std::string_view operation_name(Operation operation) { return signature_of(operation).name; }

StringTerm read_call(std::string_view text) { return TermReader(text).whole(); }

}  // namespace dsdrill::kinds
