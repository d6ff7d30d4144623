#include <algorithm>
#include <array>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "grader/documents/document_text.hpp"
#include "grader/sheet/sheet_key.hpp"

namespace dsdrill {
namespace {

using TextRow = std::vector<std::string>;

bool heads_numbers(const std::string& cell) {
  return contains(std::array{"题号", "题", "question", "no.", "no", "q"}, as_keyword(cell));
}

bool heads_answers(const std::string& cell) {
  const auto key = read_sheet_key(cell + ":");
  return (key && key->type == SheetKey::Type::label) || cell == "作答" || cell == "选项";
}

/// "q1: " or "student: ", if the cell holds just such a key. A bare number is one only among `numbers`.
std::optional<std::string> cell_key(const std::string& cell, bool numbers) {
  const std::string with_colon = cell + ":";
  for (const std::string* spelling : {&cell, &with_colon}) {
    const auto key = read_sheet_key(*spelling);
    if (!key || !trim(key->rest).empty() || key->type == SheetKey::Type::part) continue;
    if (key->type != SheetKey::Type::numeral || numbers || spelling == &cell) return key->name + ": ";
  }
  return std::nullopt;
}

std::string keyed_line(const std::string& key, const TextRow& row, std::size_t column) {
  return key + (column < row.size() ? replace_all(row[column], "\n", "\n    ") : "") + "\n";
}

/// Keys along one row, and their answers in the next.
std::optional<std::string> across(const TextRow& keys, const TextRow& answers) {
  const bool headed = heads_numbers(keys[0]) || heads_answers(answers[0]);
  const bool of_scores =
      contains(std::array{"得分", "分值", "score", "points", "marks"}, as_keyword(answers[0]));
  if (keys.size() < 2 || of_scores || (headed && !heads_numbers(keys[0]) && !keys[0].empty()))
    return std::nullopt;
  const bool numbers = headed || (keys[0] == "1" && std::ranges::none_of(answers, has_digit));
  std::string text;
  for (std::size_t k = headed ? 1 : 0; k < keys.size(); ++k) {
    if (keys[k].empty() && (k >= answers.size() || answers[k].empty())) continue;
    const auto key = cell_key(keys[k], numbers);
    if (!key || *key == "answers: " || (!headed && keys[k].empty())) return std::nullopt;
    text += keyed_line(*key, answers, k);
  }
  const bool keyed_below = !headed && cell_key(answers[0], false);
  return keyed_below || text.empty() ? std::nullopt : std::optional(text);
}

/// Positions, a pattern's letters and then its table, which would pass for numbered choices without the last.
bool heads_kmp_table(const TextTable& table, std::size_t row) {
  if (row + 2 >= table.size() || table[row + 2].empty() || table[row][0] != "1") return false;
  const TextRow& third = table[row + 2];
  return third[0] != std::to_string(table[row].size() + 1) && has_digit(third[0]);
}

/// Two columns, of which the first counts 1, 2, 3 and the second is not just numbers, as a matrix's is.
bool is_numbered_list(const TextTable& table) {
  bool has_words = false;
  for (std::size_t k = 0; k < table.size(); ++k) {
    if (table[k].size() != 2 || table[k][0] != std::to_string(k + 1)) return false;
    has_words = has_words || !parse_int(table[k][1]);
  }
  return has_words;
}

/// The answers of a row under a heading such as 题号, 题目, 答案.
std::string under_headings(const TextRow& headings, const TextRow& row) {
  std::string text;
  for (std::size_t k = 0; k < std::min(row.size(), headings.size()); ++k) {
    const auto key = heads_numbers(headings[k]) ? cell_key(row[k], true) : std::nullopt;
    if (!key) continue;
    const auto answer =
        std::find_if(headings.begin() + static_cast<std::ptrdiff_t>(k), headings.end(), heads_answers);
    text += keyed_line(
        *key, row, answer == headings.end() ? k + 1 : static_cast<std::size_t>(answer - headings.begin()));
  }
  return text;
}

std::string row_text(const TextRow& row, bool numbered) {
  if (row.size() == 1) return row[0] + "\n";
  const auto last =
      std::ranges::find_if(row.rbegin(), row.rend(), [](const std::string& cell) { return !cell.empty(); });
  const auto filled = static_cast<std::size_t>(row.rend() - last);
  std::string text;
  for (std::size_t k = 0; k < filled; ++k) {
    if (const auto key = cell_key(row[k], numbered && k == 0)) {
      text += (text.empty() ? "" : "\n") + *key;
    } else if (!row[k].empty() || (k > 0 && parse_int(row[filled - 1]) && !text.ends_with(": "))) {
      // An empty box in a row of numbers keeps its place.
      text += (text.empty() ? "    " : " ") + (row[k].empty() ? "_" : replace_all(row[k], "\n", "\n    "));
    }
  }
  return text.empty() ? text : text + "\n";
}

}  // namespace

std::string table_text(const TextTable& table) {
  const bool numbered = is_numbered_list(table);
  const TextRow* headings = nullptr;
  std::string text;
  for (std::size_t k = 0; k < table.size(); ++k) {
    const TextRow& row = table[k];
    if (row.empty()) continue;
    const bool has_next = !numbered && headings == nullptr && k + 1 < table.size() && !table[k + 1].empty();
    if (const auto pairs =
            has_next && !heads_kmp_table(table, k) ? across(row, table[k + 1]) : std::nullopt) {
      text += *pairs;
      ++k;
    } else if (std::ranges::any_of(row, heads_numbers) && std::ranges::any_of(row, heads_answers)) {
      headings = &row;
    } else {
      const std::string answers = headings == nullptr ? "" : under_headings(*headings, row);
      text += answers.empty() ? row_text(row, numbered) : answers;
    }
  }
  return text;
}

}  // namespace dsdrill
