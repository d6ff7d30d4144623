#include <algorithm>

#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"
#include "problems/answers/shape_rules.hpp"

namespace dsdrill::shapes {
namespace {

std::u32string plain(const Characters& characters) {
  std::u32string text = characters.text;
  std::ranges::transform(text, text.begin(), fold);
  return text;
}

std::string without_blanks(const Characters& characters) {
  return replace_all(to_utf8(plain(characters)), " ", "");
}

}  // namespace

Characters read(const Characters& key, Typed text) {
  const std::u32string wanted = plain(key);
  if (text == wanted) return key;

  Typed quoted = without_suffixes(without_lead_in(text), {U".", U";"});
  const std::size_t label = quoted.find_first_of(U"=:\"'");
  if (label != Typed::npos && (quoted[label] == '=' || quoted[label] == ':'))
    quoted = trimmed(quoted.substr(label + 1));
  if (const auto inside = inside_quotes(quoted)) return {std::u32string(*inside)};
  if (is_one_of(text, {U"空串", U"空字符串", U"空", U"∅", U"Φ", U"ε", U"empty string", U"the empty string",
                       U"(empty)"}))
    return {};
  if (wanted.empty() && text == U"empty") return {};
  if (const auto unclosed = text.find_first_of(U"\"'");
      unclosed == 0 && text.find_first_of(U"\"'", 1) == Typed::npos)
    text.remove_prefix(1);
  // Without quotes, what surrounds the string goes only if the key has no such character.
  const auto lacks = [&](char32_t c) { return wanted.find(c) == std::u32string::npos; };
  if (!text.empty() && is_chinese(text[0]) && std::ranges::none_of(wanted, is_chinese) &&
      !without_lead_in(text).empty())
    text = without_lead_in(text);
  if (const std::size_t equals = text.find('=');
      equals != Typed::npos && lacks('=') && trimmed(text.substr(0, equals)).size() == 1) {
    text = trimmed(text.substr(equals + 1));
  }
  if (text.size() > 1 && text.ends_with('.') && lacks('.')) text.remove_suffix(1);
  Characters given{std::u32string(text)};
  std::ranges::replace(given.text, U'\n', U' ');  // as YAML folds a long line
  return given;
}

bool same(const Characters& key, const Characters& given) { return plain(key) == plain(given); }

Difference differ(const Characters& key, const Characters& given) {
  if (without_blanks(key) == without_blanks(given)) {
    return {.note = {
                "只有空格不对：空格也是字符。首尾有空格时请加引号。",
                "Only the blanks differ, and a blank is a character. Use quotes to keep one at either end."}};
  }
  if (lower(without_blanks(key)) == lower(without_blanks(given)))
    return {.note = {"大小写不对：串区分大小写。", "The case differs, and case counts."}};
  return {};
}

std::string spell(const Characters& characters) {
  const char quote = characters.text.find('\'') == std::u32string::npos ? '\'' : '"';
  return quote + to_utf8(characters.text) + quote;
}

Text form(const Characters& key) {
  return tr("一个串，加引号，区分大小写，如 '{}'", "a string in quotes, case kept, such as '{}'",
            key.text == U"Qq Zz" ? "Zz Qq" : "Qq Zz");
}

}  // namespace dsdrill::shapes
