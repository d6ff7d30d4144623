#include "problems/render/printed_formula.hpp"

#include <algorithm>

#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

/// A run of so many letters is a word, such as floor, and not a product.
constexpr std::size_t shortest_word = 3;

std::size_t letters_at_start(std::string_view text) {
  return std::ranges::find_if(text, [](char c) { return !is_letter(c); }) - text.begin();
}

std::string printed_symbols(std::string_view formula) {
  const std::string text = replace_all(replace_all(formula, ">=", "≥"), "<=", "≤");
  std::string out;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    const char next = text[at + 1];
    if (c == '*') {
      // After a letter, another would run into a word.
      if (is_letter(next) && at > 0 && is_letter(text[at - 1])) out += "·";
      if (next != '(' && !is_letter(next)) out += "×";
    } else if (c == '^' && next == '2' && !is_digit(text[at + 2])) {
      out += "²";
      ++at;
    } else if (c == '-' || c == '+') {
      out += c == '-' ? " − " : " + ";
    } else {
      out += c;
    }
  }
  return out;
}

Int depth_change(std::string_view rest) {
  const char32_t c = rest.empty() ? U' ' : take_character(rest);
  return (is_among(c, U"([⌊⌈") ? 1 : 0) - (is_among(c, U")]⌋⌉") ? 1 : 0);
}

/// A term that ends in a division by a number becomes a fraction.
std::vector<PrintedFormula::Piece> pieces_of(std::string_view formula) {
  std::vector<PrintedFormula::Piece> pieces;
  std::size_t start = 0;
  Int depth = 0;
  for (std::size_t at = 0; at <= formula.size(); ++at) {
    const char c = at < formula.size() ? formula[at] : '+';
    depth += depth_change(formula.substr(at));
    if ((c != '+' && c != '-') || (depth != 0 && at < formula.size())) continue;
    const std::string_view term = formula.substr(start, at - start);
    const std::size_t slash = term.find('/');
    if (slash != absent && parse_int(term.substr(slash + 1))) {
      pieces.push_back({printed_symbols(term.substr(0, slash)), std::string(term.substr(slash + 1))});
    } else {
      pieces.push_back({printed_symbols(term)});
    }
    if (at < formula.size()) pieces.push_back({printed_symbols(formula.substr(at, 1))});
    start = at + 1;
  }
  return pieces;
}

}  // namespace

PrintedFormula::PrintedFormula(std::string_view formula) {
  const std::size_t question = formula.find(" ? ");
  const std::size_t colon = formula.find(" : ", question);
  if (colon == absent) {
    cases.push_back({pieces_of(formula)});
    return;
  }
  const std::string_view condition = formula.substr(0, question);
  const std::string_view rest = condition == "i>=j" ? "i<j" : (condition == "i<=j" ? "i>j" : "else");
  cases.push_back(
      {pieces_of(formula.substr(question + 3, colon - question - 3)), printed_symbols(condition)});
  cases.push_back({pieces_of(formula.substr(colon + 3)), printed_symbols(rest)});
}

std::vector<Symbols> by_slant(std::string_view symbols) {
  std::vector<Symbols> runs;
  while (!symbols.empty()) {
    const std::size_t letters = letters_at_start(symbols);
    const auto others = static_cast<std::size_t>(std::ranges::find_if(symbols, is_letter) - symbols.begin());
    runs.push_back({symbols.substr(0, letters + others), letters > 0 && letters < shortest_word});
    symbols.remove_prefix(letters + others);
  }
  return runs;
}

}  // namespace dsdrill
