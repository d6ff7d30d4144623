#include "problems/answers/shapes/characters.hpp"

#include <algorithm>

#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"
#include "problems/answers/shapes/slips.hpp"

namespace dsdrill {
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

Characters Characters::read(Typed typed) const {
  const std::u32string wanted = plain(*this);
  if (typed == wanted) return *this;

  Typed quoted = without_suffixes(without_lead_in(typed), {U".", U";"});
  const std::size_t label = quoted.find_first_of(U"=:\"'");
  if (label != Typed::npos && (quoted[label] == '=' || quoted[label] == ':'))
    quoted = trimmed(quoted.substr(label + 1));
  if (const auto inside = inside_quotes(quoted)) return {std::u32string(*inside)};
  if (is_one_of(typed, {U"空串", U"空字符串", U"空", U"∅", U"Φ", U"ε", U"empty string", U"the empty string",
                        U"(empty)"}))
    return {};
  if (wanted.empty() && typed == U"empty") return {};
  if (const auto unclosed = typed.find_first_of(U"\"'");
      unclosed == 0 && typed.find_first_of(U"\"'", 1) == Typed::npos)
    typed.remove_prefix(1);
  // Without quotes, what surrounds the string goes only if the key has no such character.
  const auto lacks = [&](char32_t c) { return wanted.find(c) == std::u32string::npos; };
  if (!typed.empty() && is_chinese(typed[0]) && std::ranges::none_of(wanted, is_chinese) &&
      !without_lead_in(typed).empty())
    typed = without_lead_in(typed);
  if (const std::size_t equals = typed.find('=');
      equals != Typed::npos && lacks('=') && trimmed(typed.substr(0, equals)).size() == 1) {
    typed = trimmed(typed.substr(equals + 1));
  }
  if (typed.size() > 1 && typed.ends_with('.') && lacks('.')) typed.remove_suffix(1);
  Characters given{std::u32string(typed)};
  std::ranges::replace(given.text, U'\n', U' ');  // as YAML folds a long line
  return given;
}

bool Characters::same(const Characters& given) const { return plain(*this) == plain(given); }

Difference Characters::differ(const Characters& given) const {
  if (without_blanks(*this) == without_blanks(given)) {
    return {.note = {
                "只有空格不对：空格也是字符。首尾有空格时请加引号。",
                "Only the blanks differ, and a blank is a character. Use quotes to keep one at either end."}};
  }
  if (lower(without_blanks(*this)) == lower(without_blanks(given)))
    return {.note = {"大小写不对：串区分大小写。", "The case differs, and case counts."}};
  const std::u32string wanted = plain(*this);
  const std::u32string theirs = plain(given);
  const Int agreeing = std::ranges::mismatch(wanted, theirs).in1 - wanted.begin();
  Text note;
  if (wanted.size() != theirs.size())
    note = tr("结果的长度是 {}，你写的串长度是 {}。", "The result has length {}, and yours has length {}.",
              wanted.size(), theirs.size());
  if (agreeing < std::ssize(wanted) && agreeing < std::ssize(theirs))
    note.then(tr("从第 {} 个字符起与结果不同。", "Yours first differs from the result at character {}.",
                 agreeing + 1));
  return {.note = std::move(note)};
}

std::string Characters::spell() const {
  const char quote = text.find('\'') == std::u32string::npos ? '\'' : '"';
  return quote + to_utf8(text) + quote;
}

Text Characters::form() const {
  return tr("一个串，加引号，区分大小写，如 '{}'", "a string in quotes, case kept, such as '{}'",
            text == U"hello" ? "world" : "hello");
}

Comparable Characters::comparable() const {
  // A platform trims what is typed, and takes an empty box for no answer.
  std::string bytes = to_utf8(text);
  if (bytes.empty() || trim(bytes) != bytes) return {};
  return {.as = Comparable::As::text, .text = std::move(bytes)};
}

Characters Characters::near_miss(Int /*grain*/, Random& random) const {
  if (text.empty()) return {{static_cast<char32_t>(random.between('A', 'Z'))}};
  Characters missed = *this;
  const Int at = random.between(0, std::ssize(text) - 1);
  if (random.one_in(2)) {
    missed.text.erase(at, 1);
  } else {
    missed.text.insert(at, 1, any_item(text, random));
  }
  return missed;
}

double Characters::slip_chance(const Characters& /*given*/, Int /*wrong_cells*/) const {
  constexpr double chance_of_one_string = 0.001;
  return chance_of_one_string;
}

}  // namespace dsdrill
