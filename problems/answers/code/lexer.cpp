#include "problems/answers/code/lexer.hpp"

#include <algorithm>
#include <array>

#include "common/text/unicode.hpp"

namespace dsdrill::c {
namespace {

struct Sign {
  Typed written;
  Typed meant = written;
};

// Each before any that it starts with.
constexpr auto signs = std::to_array<Sign>({{U"++"},
                                            {U"--"},
                                            {U"+="},
                                            {U"-="},
                                            {U"<="},
                                            {U">="},
                                            {U"=="},
                                            {U"!="},
                                            {U"&&"},
                                            {U"||"},
                                            {U"->", U"."},
                                            {U"≤", U"<="},
                                            {U"≥", U">="},
                                            {U"≠", U"!="},
                                            {U"÷", U"/"},
                                            {U"且", U"&&"},
                                            {U"或", U"||"},
                                            {U"and", U"&&"},
                                            {U"or", U"||"}});
constexpr Typed single_signs = U"+-*/%<>=!?:;,.&()[]{}";

bool is_in_name(char32_t c) { return is_letter_or_digit(c) || c == '_'; }

/// The word that the text starts with, and how long it is there.
std::pair<Word, std::size_t> first_word(Typed text) {
  const auto run = [&](bool (*belongs)(char32_t)) {
    return text.substr(0, std::ranges::find_if_not(text, belongs) - text.begin());
  };
  if (const Typed digits = run(is_digit); !digits.empty())
    return {{Word::Type::number, digits, text}, digits.size()};
  const Typed name = run(is_in_name);
  for (const auto& [written, meant] : signs) {
    if (name.empty() ? text.starts_with(written) : name == written)
      return {{Word::Type::sign, meant, text}, written.size()};
  }
  if (!name.empty()) return {{Word::Type::name, name, text}, name.size()};
  if (!is_among(text[0], single_signs)) throw unexpected(text);
  return {{Word::Type::sign, text.substr(0, 1), text}, 1};
}

}  // namespace

std::vector<Word> words_of(Typed text) {
  std::vector<Word> words;
  while (!text.empty()) {
    if (text[0] == ' ' || text[0] == '\n') {
      text.remove_prefix(1);
    } else if (text.starts_with(U"//")) {
      text.remove_prefix(std::min(text.find('\n'), text.size()));
    } else {
      const auto [word, length] = first_word(text);
      words.push_back(word);
      text.remove_prefix(length);
    }
  }
  words.push_back({Word::Type::end, {}, text});
  return words;
}

}  // namespace dsdrill::c
