#include "generator/roster/roster_pasted.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "generator/roster/roster_cells.hpp"

namespace dsdrill::roster {
namespace {

using Words = std::vector<std::string>;

bool is_lone_character(std::string_view word) {
  return to_u32(word).size() == 1 && has_chinese(word) && !is_sex(word);
}

bool is_latin_word(std::string_view word) {
  const char32_t first = word.empty() ? 0 : to_u32(word)[0];
  return (is_letter(first) || (first >= 0xC0 && first < 0x2000)) && !has_digit(word) && !has_part(word, "@");
}

bool is_capitalised(std::u32string_view word) {
  return word.size() > 1 && to_lower(word[0]) != word[0] && word[1] >= 'a' && word[1] <= 'z';
}

std::string without_marks(std::u32string_view word) {
  const auto is_mark = [](char32_t c) { return is_among(fold(c), U"-_+:,;()[]/|=~ "); };
  while (!word.empty() && is_mark(word.front())) word.remove_prefix(1);
  while (!word.empty() && is_mark(word.back())) word.remove_suffix(1);
  return to_utf8(word);
}

/// Without "1." or "(1)" or a bullet.
std::u32string_view without_numbering(std::u32string_view line) {
  std::size_t at = !line.empty() && fold(line[0]) == '(' ? 1 : 0;
  const std::size_t first = at;
  while (at < line.size() && is_digit(line[at])) ++at;
  const bool numbered = at > first && at - first <= 3 && line[first] != '0' && at < line.size() &&
                        (is_among(fold(line[at]), U".)") || line[at] == U'、');
  const std::u32string_view rest = line.substr(numbered ? at + 1 : 0);
  if (numbered) return rest.empty() ? line : rest;
  return line.size() > 2 && is_among(line[0], U"-*•·") && line[1] == ' ' ? line.substr(2) : line;
}

struct DigitRun {
  std::size_t first = 0;
  std::size_t length = 0;
};

DigitRun longest_run(std::u32string_view word) {
  DigitRun longest;
  for (std::size_t at = 0, length = 0; at < word.size(); ++at) {
    length = is_digit(fold(word[at])) ? length + 1 : 0;
    if (length > longest.length) longest = {at + 1 - length, length};
  }
  return longest;
}

/// What is before the id, the id and what is after it; or the word, if no name is joined to it.
Words cut_word(const std::u32string& word) {
  const DigitRun run = longest_run(word);
  std::size_t first = run.first;
  std::size_t end = first + run.length;
  if (run.length < 3 || (end < word.size() && is_among(word[end], U"级届年班人"))) return {to_utf8(word)};
  while (first > 0 && is_letter_or_digit(fold(word[first - 1]))) --first;
  while (end < word.size() && is_letter_or_digit(fold(word[end]))) ++end;
  if (is_capitalised(word.substr(run.first + run.length))) end = run.first + run.length;
  const Words pieces{without_marks(word.substr(0, first)), to_utf8(word.substr(first, end - first)),
                     without_marks(word.substr(end))};
  const auto is_name = [](const std::string& piece) {
    return has_chinese(piece) || is_capitalised(to_u32(piece));
  };
  const bool alone = pieces[0].empty() && pieces[2].empty() && !word.starts_with('/');
  return alone || is_name(pieces[0]) || is_name(pieces[2]) ? pieces : Words{to_utf8(word)};
}

/// A line may hold several students, and so may one word of it.
Words cut_at_ids(const std::u32string& word, std::size_t id_digits) {
  constexpr std::size_t most_pieces = 200;
  Words all{to_utf8(word)};
  for (std::size_t before = 0; all.size() > before && all.size() < most_pieces;) {
    before = all.size();
    const std::u32string last = to_u32(all.back());
    if (last.empty() || longest_run(last).length < id_digits) break;
    all.pop_back();
    append(all, cut_word(last));
  }
  return all;
}

}  // namespace

void join_names(WorksheetRow& row) {
  Words joined;
  for (std::size_t k = 0; k < row.cells.size(); ++k) {
    const std::string& word = row.cells[k];
    const std::string_view before = k == 0 ? std::string_view() : std::string_view(row.cells[k - 1]);
    // A line that begins in lower case begins with a login.
    const bool login = k == 1 && is_latin_word(before) && before == lower(before);
    const bool count = word.size() <= 3 && parse_int(word) && k > 1 && k + 1 == row.cells.size();
    if (is_lone_character(before) && is_lone_character(word)) {
      joined.back() += word;
    } else if (is_latin_word(before) && !login && !is_sex(before) && !is_sex(word) &&
               (is_latin_word(word) || count)) {
      joined.back() += " " + word;
    } else {
      joined.push_back(word);
    }
  }
  row.cells = std::move(joined);
}

void cut_line(WorksheetRow& row) {
  std::string text(trim(join(row.cells, " ")));
  if (text.starts_with('#') || is_caption(text) || (row.cells.size() == 1 && !class_announced(text).empty()))
    return;
  for (const std::string_view label : {"学号：", "学号:", "姓名：", "姓名:"})
    text = replace_all(text, label, " ");
  const std::u32string whole = visible(text);
  std::vector<std::u32string> words(1);
  for (const char32_t c : without_numbering(whole)) {
    if (is_among(fold(c), U" \n") || is_among(c, U"、，")) {
      words.emplace_back();
    } else {
      words.back() += c;
    }
  }
  std::size_t id_digits = 0;
  for (const std::u32string& word : words) id_digits = std::max(id_digits, longest_run(word).length);
  row.cells.clear();
  row.stored.clear();
  for (const std::u32string& word : words) {
    if (!without_marks(word).empty()) append(row.cells, cut_at_ids(word, id_digits));
  }
  std::erase(row.cells, "");
  join_names(row);
  const auto is_id = [](const std::string& cell) { return is_numbered(plain_id(cell)); };
  if (std::ranges::count_if(row.cells, is_id) == 1) std::ranges::stable_partition(row.cells, is_id);
}

}  // namespace dsdrill::roster
