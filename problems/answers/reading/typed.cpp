#include "problems/answers/reading/typed.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {

Unreadable unexpected(Typed text) {
  if (text.empty()) return {{"答案没有写完。", "The answer stops short."}, text.data()};
  return {tr("这里不应出现“{}”。", "'{}' does not belong here.", printable(to_utf8(text.front()))),
          text.data()};
}

Unreadable number_too_long(Typed text) {
  return {{"这个数太长了：最多 18 位。", "This number is too long: the limit is 18 digits."}, text.data()};
}

Typed trimmed(Typed text) {
  while (text.starts_with(' ') || text.starts_with('\n')) text.remove_prefix(1);
  while (text.ends_with(' ') || text.ends_with('\n')) text.remove_suffix(1);
  return text;
}

std::optional<Typed> inside_quotes(Typed text) {
  constexpr Typed quotes = U"\"'`";
  if (text.size() < 2 || !is_among(text.front(), quotes) || !is_among(text.back(), quotes))
    return std::nullopt;
  return text.substr(1, text.size() - 2);
}

Int bracket_step(char32_t c) {
  if (is_among(c, U"([{")) return 1;
  return is_among(c, U")]}") ? -1 : 0;
}

std::size_t closing_bracket(Typed text) {
  if (text.empty() || bracket_step(text[0]) != 1) return Typed::npos;
  Int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    depth += bracket_step(text[at]);
    if (depth == 0) return at;
  }
  return Typed::npos;
}

Typed without_prefixes(Typed text, std::initializer_list<Typed> words) {
  for (;;) {
    text = trimmed(text);
    const auto* found = std::ranges::find_if(words, [&](Typed word) {
      return text.starts_with(word) &&
             !(is_letter(word.back()) && text.size() > word.size() && is_letter(text[word.size()]));
    });
    if (found == words.end()) return text;
    text.remove_prefix(found->size());
  }
}

Typed without_suffixes(Typed text, std::initializer_list<Typed> words) {
  for (;;) {
    text = trimmed(text);
    const auto* found = std::ranges::find_if(words, [&](Typed word) {
      return text.ends_with(word) && !(is_letter(word.front()) && text.size() > word.size() &&
                                       is_letter(text[text.size() - word.size() - 1]));
    });
    if (found == words.end()) return text;
    text.remove_suffix(found->size());
  }
}

Typed without_lead_in(Typed text) {
  return without_prefixes(
      text, {U"答案", U"答",   U"解", U"所以", U"因此", U"故",     U"即",  U"结果",   U"应该", U"应", U"是",
             U"为",   U"等于", U":",  U"the",  U"my",   U"answer", U"ans", U"result", U"so",   U"it", U"is"});
}

Typed without_unit(Typed text) {
  if (!text.empty() && is_digit(text.back())) return text;
  return without_suffixes(
      text, {U"次",         U"趟",          U"个",         U"位",         U"字节",     U"字符",   U"比较",
             U"匹配",       U"子串",        U"元素",       U"存储单元",   U"单元",     U"位置",   U"号",
             U"步",         U"格",          U"(次)",       U"(个)",       U"(趟)",     U"(字节)", U"(bytes)",
             U"times",      U"comparisons", U"comparison", U"passes",     U"pass",     U"bytes",  U"byte",
             U"characters", U"character",   U"chars",      U"substrings", U"elements", U"slots",  U"places",
             U"place",      U"positions",   U"cells",      U"units",      U"in total", U"in all"});
}

bool is_one_of(Typed text, std::initializer_list<Typed> words) { return contains(words, text); }

bool says_empty(Typed text) {
  return is_one_of(
      text, {U"none", U"empty", U"nil", U"null", U"无", U"没有", U"不存在", U"空",  U"空表", U"空链", U"为空",
             U"∅",    U"Φ",     U"φ",   U"^",    U"[]", U"()",   U"{}",     U"[ ]", U"( )",  U"{ }"});
}

void refuse_hedging(Typed text) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] < 'a' || (at > 0 && is_letter(text[at]) && is_letter(text[at - 1]))) continue;
    const Typed rest = text.substr(at);
    if (without_prefixes(rest, {U"or", U"not", U"maybe", U"either", U"perhaps", U"或", U"还是", U"不是",
                                U"不等于", U"不为", U"可能", U"也许", U"≠"})
            .size() < trimmed(rest).size()) {
      throw Unreadable({"请只写一个确定的答案。", "Give one definite answer."}, rest.data());
    }
  }
}

}  // namespace dsdrill
