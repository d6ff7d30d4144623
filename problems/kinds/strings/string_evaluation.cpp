#include "problems/kinds/strings/string_evaluation.hpp"

#include <algorithm>

#include "problems/core/matching.hpp"
#include "problems/core/strings.hpp"

namespace dsdrill::kinds {
namespace {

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

Int calculate(Operation operation, Int left, Int right) {
  constexpr Int largest = longest_string * longest_string;
  const Int sum = operation == Operation::add ? left + right : left - right;
  const Int result = operation == Operation::multiply ? left * right : sum;
  if (result < -largest || result > largest) throw std::out_of_range("number too large");
  return result;
}

StringValue apply(const Step& step, StringRules rules, Misreading misreading) {
  const auto text = [&](std::size_t k) -> const std::u32string& {
    return std::get<std::u32string>(step.arguments[k]);
  };
  const auto number = [&](std::size_t k) { return std::get<Int>(step.arguments[k]); };
  if (is_arithmetic(step.operation)) return calculate(step.operation, number(0), number(1));
  const std::u32string& s = text(0);
  const Int shift =
      misreading == Misreading::other_base ? rules.base : 1 - rules.base;  // the core counts from 1
  const auto blanks_before = [&](Int end) {
    return misreading == Misreading::blanks_uncounted ? std::count(s.begin(), s.begin() + end, U' ') : 0;
  };
  const auto length = [&] {
    const Int len = misreading == Misreading::length_as_end ? number(2) - number(1) + 1 : number(2);
    return misreading == Misreading::other_base ? std::min<Int>(len, std::ssize(s) - number(1) - shift + 1)
                                                : len;
  };
  switch (step.operation) {
    case Operation::length: return std::ssize(s) - blanks_before(std::ssize(s));
    case Operation::concat: {
      if (!rules.maxlen || misreading == Misreading::uncut) return s + text(1);
      return core::concat(s, text(1), *rules.maxlen - (misreading == Misreading::cut_short ? 1 : 0)).text;
    }
    case Operation::substring: return core::substring(s, number(1) + shift, length());
    case Operation::erase: return core::erase(s, number(1) + shift, length());
    case Operation::insert:
      if (misreading == Misreading::overwritten)
        return std::u32string(s).replace(number(1) + shift - 1, text(2).size(), text(2));
      return core::insert(s, number(1) + shift + (misreading == Misreading::insert_after ? 1 : 0), text(2));
    case Operation::replace: return replace_misread(s, text(1), text(2), misreading);
    case Operation::index: {
      const Int pos =
          step.arguments.size() > 2 && misreading != Misreading::pos_ignored ? number(2) + shift : 1;
      const Int found = misreading == Misreading::whole_words ? index_of_word(s, text(1), pos)
                                                              : core::index(s, text(1), pos);
      const Int skipped = misreading == Misreading::from_pos && found > 0 ? pos - 1 : 0;
      return found - shift - skipped - blanks_before(found);
    }
    default:
      return std::clamp<Int>(misreading == Misreading::by_length ? std::ssize(s) - std::ssize(text(1))
                                                                 : core::compare(s, text(1)),
                             -1, 1);
  }
}

StringValue walk(const StringTerm& call, StringRules rules, Misreading misreading, Evaluation& evaluation) {
  if (!call.operation) return call.constant;
  Step step{*call.operation, {}, {}};
  for (const StringTerm& argument : call.arguments)
    step.arguments.push_back(walk(argument, rules, misreading, evaluation));
  if (evaluation.failed) return {};
  try {
    step.result = apply(step, rules, misreading);
    const auto* text = std::get_if<std::u32string>(&step.result);
    if (text != nullptr && std::ssize(*text) > longest_string) throw std::length_error("string too long");
  } catch (const std::logic_error&) {
    evaluation.failed = step;
    return {};
  }
  return evaluation.steps.emplace_back(std::move(step)).result;
}

}  // namespace

Evaluation evaluate(const StringTerm& call, StringRules rules, Misreading misreading) {
  Evaluation evaluation;
  walk(call, rules, misreading, evaluation);
  return evaluation;
}

}  // namespace dsdrill::kinds
