#include "grader/sheet/passage.hpp"

#include <algorithm>

#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

std::optional<SheetKey> row_numeral(std::string_view line) {
  std::optional<SheetKey> key = read_sheet_key(line);
  const bool is_one =
      key && key->type == SheetKey::Type::numeral && !key->reads_as_data && !trim(key->rest).empty();
  return is_one ? key : std::nullopt;
}

/// "(1) … (2) …" or "① … ② …" on one line.
bool numbers_parts(const SheetKey& numeral) {
  if (numeral.question != 1) return false;
  if (numeral.style == SheetKey::Style::circle) return has_part(numeral.rest, "②");
  return numeral.style == SheetKey::Style::brackets && has_part(folded(numeral.rest), "(2)");
}

/// The length of each run of digits.
std::vector<std::size_t> digit_runs(std::string_view text) {
  std::vector<std::size_t> runs;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (!is_digit(text[at])) continue;
    if (at == 0 || !is_digit(text[at - 1])) runs.push_back(0);
    ++runs.back();
  }
  return runs;
}

/// A date or a student's id such as 2024010101, with or without a name.
bool looks_like_signature(std::string_view text) {
  const std::size_t at = text.find_first_of("0123456789");
  return at != absent && text.size() - at >= 8 && text.substr(at).starts_with("20") &&
         digit_runs(text)[0] >= 4;
}

/// Numbers, triplets or a case of a formula.
bool looks_like_data(std::string_view text) {
  const bool compares = has_any_of(text, "<>") || has_part(text, "≥") || has_part(text, "≤");
  const bool numbers_only = text.find_first_not_of("0123456789 ,;()[]|->") == absent && has_digit(text);
  return text.starts_with("- ") ||
         (!looks_like_signature(text) && (numbers_only || (compares && has_part(text, "j"))));
}

std::vector<std::string_view> cells_in(std::string_view text) {
  std::vector<std::string_view> cells = split(text, ' ');
  std::erase(cells, "");
  return cells;
}

bool is_cell(std::string_view word) { return word.size() == 1 || parse_int(word); }

/// "next 0 1 1 2 3" or "T a b a b a": a name, then at least three cells.
bool looks_like_grid_row(std::string_view text) {
  const std::vector<std::string_view> cells = cells_in(text);
  return cells.size() > 3 && std::all_of(cells.begin() + 1, cells.end(), is_cell);
}

/// "3 a 1", of a table that runs down the page.
bool looks_like_numbered_row(std::string_view text) {
  const std::vector<std::string_view> cells = cells_in(text);
  return cells.size() > 1 && parse_int(cells[0]) && parse_int(cells.back()) &&
         std::ranges::all_of(cells, is_cell) && !looks_like_signature(text);
}

/// A long number on its own is an id, unless it is a second table as long as the line above.
bool looks_like_id(std::string_view text, std::string_view above) {
  constexpr std::size_t shortest_id = 5;
  return text.size() >= shortest_id && std::ranges::all_of(text, is_digit) &&
         text.size() != trim(above).size();
}

/// An expression that is broken at a sign, or a further line of working.
bool carries_on(std::string_view above, std::string_view text) {
  const auto is_working = [](std::string_view line) {
    return has_part(line, "=") && has_any_of(line, "+*/") && !is_prose(line);
  };
  const bool at_sign = text.size() > 1 && text[0] != text[1] &&
                       (is_among(text[0], U"+*/=") || (text[0] == '-' && is_letter(text[1])));
  return (at_sign && !is_prose(text) && !text.starts_with("* ")) || above.ends_with('+') ||
         (is_working(above) && is_working(text));
}

}  // namespace

char option_letter(std::string_view line) {
  const std::string text = folded(line);
  return text.size() > 2 && text[0] >= 'A' && text[0] <= 'H' && is_among(text[1], U".,):") ? text[0] : '\0';
}

bool heads_a_table(const Line& line, const Line& below) {
  const std::string row = folded(below.text);
  if (below.after_gap() || !looks_like_numbered_row(row)) return false;
  const std::string headings = folded(line.text);
  return !has_digit(headings) && cells_in(headings).size() == cells_in(row).size();
}

Passage::Passage(const Line& key_line, std::string key_name)
    : head(&key_line), name(std::move(key_name)), value{key_line.key->rest}, first_line(key_line.number) {
  if (const auto numeral = row_numeral(value[0])) {
    last_row = numeral->question;
    row_style = numeral->style;
  }
}

void Passage::add(const Line& line) {
  if (empty()) first_line = line.number;
  value.push_back(line.text);
  last_indent = line.indent;
  if (line.starts_with(SheetKey::Type::numeral) && !line.key->reads_as_data) {
    last_row = line.key->question;
    row_style = line.key->style;
  }
}

void Passage::add_labelled(const Line& line) {
  if (trim(line.key->rest).empty()) return;
  if (one_line() && trim(value[0]).empty()) {
    first_line = line.number;
    value.clear();
  }
  value.push_back(line.key->rest);
}

bool Passage::goes_on_in(const Line& line) const {
  const std::string text = folded(line.text);
  const bool data = looks_like_data(text);
  // Options that were copied out stay together, so that the first is not taken for the answer.
  if (const char above = option_letter(value.back()); above != 0 && option_letter(text) == above + 1)
    return true;
  if (encloses(line)) return data || !line.after_gap() || empty() || !one_line();
  if (empty()) {
    const bool may_answer = std::ranges::any_of(text, is_letter_or_digit) || to_u32(text).size() == 1;
    if (line.after_gap()) return may_answer && !is_prose(text) && !looks_like_signature(text);
    return (may_answer || !is_prose(text)) && !(looks_like_signature(text) && !is_digit(text[0]));
  }
  const std::string above = folded(value.back());
  if (line.after_gap()) {
    const std::size_t numbers = digit_runs(text).size();
    return data && !line.after_comment && numbers > 1 && looks_like_data(above) &&
           digit_runs(above).size() == numbers;
  }
  if (looks_like_id(text, above)) return false;
  if (carries_on(above, text)) return true;
  const bool is_named = has_any_of(text, ":=") || (text.starts_with('(') && text.find(')') == 2);
  const bool is_row = is_named || looks_like_grid_row(text) || looks_like_numbered_row(text);
  return data || (!one_line() && line.indent == last_indent && is_row);
}

bool Passage::empty() const { return one_line() && (trim(value[0]).empty() || comment_in(value[0])); }

bool Passage::is_part() const { return !is_digit(name.back()); }

std::vector<std::string_view> without_row_numbers(const Passage& answer) {
  // With a colon, the numbers are those of a matrix's rows or a table's cells, which the shapes read.
  if (answer.one_line() || answer.last_row == 0 || answer.row_style == SheetKey::Style::colon)
    return answer.value;
  std::vector<std::string_view> rows = answer.value;
  Int count = 0;
  for (std::string_view& row : rows) {
    const auto numeral = row_numeral(row);
    if (!numeral) continue;
    if (numbers_parts(*numeral)) return answer.value;
    const bool repeats_key = count == 0 && numeral->question == answer.head->key->question;
    if (numeral->question != ++count && !repeats_key) return answer.value;
    row = numeral->rest;
  }
  return rows;
}

}  // namespace dsdrill
