#include "problems/answers/formula/own_letters.hpp"

#include <algorithm>

#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

/// Without "k =" or "LOC(i,j) =" in front.
Typed without_own_label(Typed text) {
  std::size_t end = 0;
  while (end < text.size() && is_letter(text[end])) ++end;
  while (closing_bracket(text.substr(end)) != Typed::npos) end += closing_bracket(text.substr(end)) + 1;
  const Typed rest = trimmed(text.substr(end));
  return end > 0 && rest.starts_with('=') && !rest.starts_with(U"==") ? trimmed(rest.substr(1)) : text;
}

}  // namespace

std::optional<OwnLetters> own_letters(Typed text) {
  constexpr std::size_t longest_product = 2;  // "mn" is a product, and "log" or "abc" is a word
  text = without_own_label(text);
  if (text.find_first_of(U"+-*/^%²³") == Typed::npos && !(text.size() > 1 && is_digit(text[0])))
    return std::nullopt;
  std::u32string letters;
  StartName start;
  for (std::size_t at = 0, end = 0; at < text.size(); at = std::max(end, at + 1)) {
    for (end = at; end < text.size() && is_letter(text[end]);) ++end;
    const Typed written = text.substr(at, end - at);
    const std::u32string word = to_u32(lower(to_utf8(written)));
    if (word == U"loc") {
      if (const std::size_t close = closing_bracket(text.substr(end)); close != Typed::npos) end += close + 1;
      start.first = start.name = to_utf8(text.substr(at, end - at));
      std::erase_if(start.first, [](char c) { return c != '-' && !is_digit(c); });
    } else if (!is_one_of(word,
                          {U"floor", U"ceil", U"abs", U"min", U"max", U"mod", U"div", U"if", U"else"})) {
      const bool big_o = written == U"O" && text.substr(end).starts_with('(');
      if (word.size() > longest_product || word == U"lg" || word == U"ln" || big_o) return std::nullopt;
      for (const char32_t letter : written) {
        if (!is_among(letter, letters)) letters += letter;
      }
    }
  }
  for (char32_t& letter : letters) letter = to_lower(letter);
  std::ranges::sort(letters);
  const Int variables = std::ssize(letters) + (start.name.empty() ? 0 : 1);
  if (variables == 0 || variables > most_unknowns || std::ranges::adjacent_find(letters) != letters.end())
    return std::nullopt;
  return OwnLetters{text, Region::numbers(letters, 1, std::move(start))};
}

}  // namespace dsdrill
