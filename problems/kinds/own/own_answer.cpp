#include "problems/kinds/own/own_answer.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"
#include "problems/answers/shapes/characters.hpp"
#include "problems/answers/shapes/choice.hpp"
#include "problems/answers/shapes/formula.hpp"
#include "problems/answers/shapes/list_value.hpp"
#include "problems/answers/shapes/matrix.hpp"
#include "problems/answers/shapes/number.hpp"
#include "problems/answers/shapes/pair.hpp"
#include "problems/answers/shapes/table.hpp"
#include "problems/answers/shapes/term.hpp"
#include "problems/answers/shapes/triplets.hpp"

namespace dsdrill::kinds {
namespace {

/// An answer with # for each whole number, ; for a line end, and neither blanks nor commas.
struct Outline {
  std::string marks;
  std::vector<Int> numbers;

  explicit Outline(std::string_view answer) {
    const std::string text = as_keyword(replace_all(trim(answer), "\n", ";"));
    for (std::size_t at = 0; at < text.size();) {
      const bool sign = text[at] == '-' && (at == 0 || !is_digit(text[at - 1]));
      const std::size_t end =
          std::min(text.find_first_not_of("0123456789", at + (sign ? 1 : 0)), text.size());
      if (const auto number = parse_int(text.substr(at, end - at))) {
        numbers.push_back(*number);
        marks += '#';
        at = end;
        continue;
      }
      if (text[at] != ' ' && text[at] != ',') marks += text[at] == '#' ? '?' : text[at];
      ++at;
    }
    if (marks.starts_with("[[")) marks = replace_all(marks, "][", ";");
    std::erase_if(marks, [](char c) { return is_among(c, U"[]{}"); });
  }

  /// Whether it is nothing but these pieces, over and over.
  [[nodiscard]] bool repeats(std::string_view piece) const {
    return !numbers.empty() && replace_all(replace_all(marks, piece, ""), ";", "").empty();
  }

  /// Empty unless it is rows of numbers, all of one length.
  [[nodiscard]] core::Dense rows() const {
    const std::vector<std::string_view> lines = split(marks, ';');
    if (!repeats("#") || std::ranges::count(lines, lines[0]) != std::ssize(lines)) return {};
    core::Dense all;
    for (auto first = numbers.begin(); first != numbers.end(); first += std::ssize(lines[0]))
      all.emplace_back(first, first + std::ssize(lines[0]));
    return all;
  }
};

std::optional<Answer> own_table(std::string_view answer) {
  const Outline outline(answer);
  if (!outline.repeats("#")) return std::nullopt;
  std::vector<Int> cells = outline.numbers;
  if (const std::string digits = folded(answer); cells.size() == 1 && parse_unsigned(digits))
    cells = mapped(digits, [](char digit) { return Int{digit - '0'}; });
  const Int most = std::max<Int>(std::ranges::max(cells), std::ssize(cells));
  return Table{.cells = cells, .style = Table::Style::cells, .most = most, .indexed_by = {"序号", "no."}};
}

std::optional<Answer> own_number(std::string_view answer) {
  const auto read = read_answer(Number{0}, answer).answer;
  if (!read) return std::nullopt;
  const Rational value = read->as<Number>().value;
  return Number{value, value.whole() ? Number::Style::whole : Number::Style::fraction};
}

std::optional<Answer> own_list(std::string_view answer) {
  const auto read = read_answer(ListValue{}, answer).answer;
  if (!read) return std::nullopt;
  const core::Element& element = read->as<ListValue>().element;
  return ListValue{element, core::atoms(element)};
}

}  // namespace

std::string_view shape_by_looks(std::string_view answer) {
  const std::string text = folded(answer);
  const Outline outline(answer);
  const std::string& marks = outline.marks;
  if (contains(split("对 错 正确 错误 √ * × ✓ ✗ true false", ' '), lower(text)) && trim(answer) != "*")
    return "judge";
  if (inside_quotes(to_u32(text))) return "string";
  if (marks == "#") return text.size() > 1 && text[0] == '0' ? "table" : "number";
  if (marks == "#/#" || marks == "#.#") return "number";
  if (marks == "(##)" || marks == "i=#j=#") return "pair";
  if (outline.repeats("(###)")) return "triplets";
  if (const std::size_t rows = outline.rows().size(); rows > 0) return rows > 1 ? "matrix" : "table";
  const bool bracketed = text.starts_with('(') && text.ends_with(')') && !has_any_of(text, "+-*/^");
  if (bracketed && own_list(answer)) return "list";
  if (Formula::in_own_letters(answer)) return "formula";
  const bool plain = std::ranges::all_of(text, [](char c) { return is_letter_or_digit(c) || c == ' '; });
  return plain ? "string" : "term";
}

std::optional<Answer> own_answer(std::string_view answer, std::string_view shape) {
  if (shape == "number") return own_number(answer);
  if (shape == "table") return own_table(answer);
  if (shape == "list") return own_list(answer);
  if (shape == "pair") return read_answer(Pair{0, 0}, answer).answer;
  if (shape == "triplets") return read_answer(Triplets{}, answer).answer;
  if (shape == "judge") return read_answer(Choice{0, 2, true}, answer).answer;
  if (shape == "matrix") {
    core::Dense rows = Outline(answer).rows();
    return rows.empty() ? std::nullopt : std::optional<Answer>(Matrix{std::move(rows)});
  }
  if (has_part(answer, "\n")) return std::nullopt;
  if (shape == "formula") {
    auto formula = Formula::in_own_letters(answer);
    return formula ? std::optional<Answer>(std::move(*formula)) : std::nullopt;
  }
  if (shape == "term") return TermAnswer{std::string(answer)};
  const std::u32string text = to_u32(answer);
  const bool quoted = text.size() > 1 && is_quote(text.front()) && is_quote(text.back());
  return Characters{quoted ? text.substr(1, text.size() - 2) : text};
}

}  // namespace dsdrill::kinds
