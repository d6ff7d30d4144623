#include "problems/kinds/string_calls.hpp"

#include <algorithm>
#include <array>

#include "common/strings.hpp"
#include "common/unicode.hpp"
#include "common/unknown_name.hpp"
#include "problems/core/matching.hpp"
#include "problems/core/strings.hpp"
#include "problems/params.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Int longest_string = 1000;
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
    Signature{"StrDelete", "snn", 's', "(s,pos,len)"}, Signature{"StrCompare", "ss", 'c', "(s,t)"}};

const Signature& signature_of(Operation operation) {
  return signatures.at(static_cast<std::size_t>(operation));
}

class CallReader {
 public:
  explicit CallReader(std::string_view text) : text_(to_u32(text)) {}

  Call whole() {
    Call call = item(0);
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

  Call item(Int depth) {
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

  Call call(Int depth) {
    const std::string name = take_while(is_letter);
    const auto* found = std::ranges::find_if(
        signatures, [&](const Signature& known) { return lower(known.name) == lower(name); });
    if (found == signatures.end()) {
      std::vector<std::string> names;
      names.reserve(signatures.size());
      for (const Signature& known : signatures) names.emplace_back(known.name);
      throw ParameterError("expr", unknown_name({"串操作", "string operation"}, name, names));
    }
    Call made{static_cast<Operation>(found - signatures.begin())};
    std::string types;
    for (bool more = accept('('); more; more = accept(',')) {
      const Call& argument = made.arguments.emplace_back(item(depth + 1));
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

/// The first occurrence from `pos` that has a blank or an end on each side; 0 if there is none.
Int index_of_word(const std::u32string& s, const std::u32string& t, Int pos) {
  for (const Int start : core::find_all(s, t)) {
    const Int end = start + std::ssize(t);
    if (start + 1 >= pos && (start == 0 || s[start - 1] == ' ') && (end == std::ssize(s) || s[end] == ' '))
      return start + 1;
  }
  return 0;
}

std::u32string replace_misread(std::u32string s, const std::u32string& t, const std::u32string& v,
                               Misreading misreading) {
  if (misreading != Misreading::first_only && misreading != Misreading::whole_words)
    return core::replace(s, t, v);
  Int found = misreading == Misreading::first_only ? core::index(s, t) : index_of_word(s, t, 1);
  while (found > 0 && std::ssize(s) <= longest_string) {
    s.replace(found - 1, t.size(), v);
    found = misreading == Misreading::first_only ? 0 : index_of_word(s, t, found + std::ssize(v));
  }
  return s;
}

StringValue apply(const Step& step, std::optional<Int> maxlen, Misreading misreading) {
  const auto text = [&](std::size_t k) -> const std::u32string& {
    return std::get<std::u32string>(step.arguments[k]);
  };
  const auto number = [&](std::size_t k) { return std::get<Int>(step.arguments[k]); };
  const std::u32string& s = text(0);
  const Int shift = misreading == Misreading::from_zero ? 1 : 0;
  const auto blanks_before = [&](Int end) {
    return misreading == Misreading::blanks_uncounted ? std::count(s.begin(), s.begin() + end, U' ') : 0;
  };
  const auto length = [&] {
    const Int len = misreading == Misreading::length_as_end ? number(2) - number(1) + 1 : number(2);
    return shift == 0 ? len : std::min(len, std::ssize(s) - number(1));
  };
  switch (step.operation) {
    case Operation::length: return std::ssize(s) - blanks_before(std::ssize(s));
    case Operation::concat:
      return core::concat(s, text(1),
                          maxlen && misreading != Misreading::uncut ? *maxlen : 2 * longest_string)
          .text;
    case Operation::substring: return core::substring(s, number(1) + shift, length());
    case Operation::erase: return core::erase(s, number(1) + shift, length());
    case Operation::insert:
      return core::insert(s, number(1) + shift + (misreading == Misreading::insert_after ? 1 : 0), text(2));
    case Operation::replace: return replace_misread(s, text(1), text(2), misreading);
    case Operation::index: {
      const Int pos = step.arguments.size() > 2 ? number(2) + shift : 1;
      const Int found = misreading == Misreading::whole_words ? index_of_word(s, text(1), pos)
                                                              : core::index(s, text(1), pos);
      return found - shift - blanks_before(found);
    }
    default:
      return std::clamp<Int>(misreading == Misreading::by_length ? std::ssize(s) - std::ssize(text(1))
                                                                 : core::compare(s, text(1)),
                             -1, 1);
  }
}

StringValue walk(const Call& call, std::optional<Int> maxlen, Misreading misreading, Evaluation& evaluation) {
  if (!call.operation) return call.constant;
  Step step{*call.operation, {}, {}};
  for (const Call& argument : call.arguments)
    step.arguments.push_back(walk(argument, maxlen, misreading, evaluation));
  if (evaluation.failed) return {};
  try {
    step.result = apply(step, maxlen, misreading);
    const auto* text = std::get_if<std::u32string>(&step.result);
    if (text != nullptr && std::ssize(*text) > longest_string) throw std::length_error("string too long");
  } catch (const std::logic_error&) {
    evaluation.failed = step;
    return {};
  }
  return evaluation.steps.emplace_back(std::move(step)).result;
}

}  // namespace

std::string_view operation_name(Operation operation) { return signature_of(operation).name; }

Call read_call(std::string_view text) { return CallReader(text).whole(); }

Evaluation evaluate(const Call& call, std::optional<Int> maxlen, Misreading misreading) {
  Evaluation evaluation;
  walk(call, maxlen, misreading, evaluation);
  return evaluation;
}

}  // namespace dsdrill::kinds
