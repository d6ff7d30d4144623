#include "problems/model/document.hpp"

#include <algorithm>
#include <numeric>

#include "common/text/unicode.hpp"
#include "problems/answers/answer.hpp"
#include "problems/answers/shapes/characters.hpp"

namespace dsdrill {

std::string code(std::string_view text) { return markup::code + std::string(text) + markup::end; }

std::string literal(std::u32string_view text) { return code(Characters{std::u32string(text)}.spell()); }

std::string shown_letter(char32_t c) { return c == ' ' ? "␣" : to_utf8(c); }

std::string math(std::string_view formula) { return markup::math + std::string(formula) + markup::end; }

std::string element(std::string_view row, std::string_view column) {
  return fmt::format("a{}{},{}{}", markup::subscript, row, column, markup::end);
}

std::string element(Int row, Int column) { return element(std::to_string(row), std::to_string(column)); }

std::string without_marks(std::string_view paragraph) {
  std::string plain;
  plain.reserve(paragraph.size());
  bool in_subscript = false;
  for (;;) {
    std::size_t run = paragraph.size();
    for (const char mark : {markup::end, markup::code, markup::subscript, markup::math})
      run = std::min(run, paragraph.substr(0, run).find(mark));
    plain.append(paragraph.substr(0, run));
    if (run == paragraph.size()) return plain;
    if (paragraph[run] == markup::subscript || in_subscript) {
      plain += in_subscript ? ')' : '(';
      in_subscript = !in_subscript;
    }
    paragraph.remove_prefix(run + 1);
  }
}

Grid& Grid::row(Text heading, const std::vector<Int>& numbers) {
  std::vector<Text>& cells = rows.emplace_back();
  cells.reserve(numbers.size() + 1);
  cells.push_back(std::move(heading));
  for (const Int number : numbers) cells.emplace_back(std::to_string(number));
  return *this;
}

std::vector<Int> counting(Int first, Int count) {
  std::vector<Int> numbers(count);
  std::iota(numbers.begin(), numbers.end(), first);
  return numbers;
}

}  // namespace dsdrill
