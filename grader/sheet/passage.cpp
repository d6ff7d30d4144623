#include "grader/sheet/passage.hpp"

#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

std::optional<SheetKey> row_numeral(std::string_view line) {
  std::optional<SheetKey> key = read_sheet_key(line);
  const bool is_one =
      key && key->type == SheetKey::Type::numeral && !key->reads_as_data && !trim(key->rest).empty();
  return is_one ? key : std::nullopt;
}

}  // namespace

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
    const bool repeats_key = count == 0 && numeral->question == answer.head->key->question;
    if (numeral->question != ++count && !repeats_key) return answer.value;
    row = numeral->rest;
  }
  return rows;
}

}  // namespace dsdrill
