#include "problems/answers/shapes/table.hpp"

#include <algorithm>
#include <cmath>

#include "common/lists.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"
#include "problems/answers/reading/rows.hpp"
#include "problems/answers/shapes/run_together.hpp"
#include "problems/answers/shapes/slips.hpp"
#include "problems/answers/shapes/subsequence.hpp"

namespace dsdrill {
namespace {

using Style = Table::Style;

bool is_index_row(const Row& row, const Table& key) {
  return row.entries.size() == key.cells.size() && counts_up(row);
}

/// "next[j]", "next数组", "起始位置cpot" or "next_val".
bool is_name_of(const Table& key, Typed heading) {
  std::u32string name(heading.substr(0, heading.find_first_of(U"[(")));
  if (name.starts_with(U"修正") || name.starts_with(U"改进") || name.starts_with(U"优化")) name += U"val";
  if (name.starts_with(U"部分匹配")) name = U"pm";
  std::erase_if(name, [](char32_t c) { return is_chinese(c) || c == '_'; });
  return !key.name.empty() && name == to_u32(lower(key.name));
}

std::vector<Typed> words_but_units(const Row& row) {
  std::vector<Typed> words = row.words;
  std::erase_if(words, [](Typed word) { return word == U"第" || without_unit(word).empty(); });
  return words;
}

/// Which number of each row is the answer's, in a table that has a row for each cell.
std::optional<std::size_t> answer_column(const std::vector<Row>& rows, std::vector<Typed> headings,
                                         const Table& key) {
  const std::size_t numbers = rows[0].entries.size();
  // As many numbers as the key has are the answer itself, broken into lines.
  if (rows.size() * numbers == key.cells.size() || rows.size() < (headings.empty() ? 3 : 1) ||
      !are_numbered(rows))
    return std::nullopt;
  // The pattern's characters may follow the index, and nothing else may be a word.
  const auto is_plain = [](const Row& row) {
    const std::vector<Typed> words = words_but_units(row);
    return words.empty() || (words.size() == 1 && words[0].size() == 1 && row.entries[1].label == words[0]);
  };
  if (!std::ranges::all_of(rows, is_plain)) return std::nullopt;
  if (!words_but_units(rows[0]).empty() && headings.size() > 1) headings.erase(headings.begin() + 1);
  const auto is_named = [&](Typed heading) { return is_name_of(key, heading); };
  if (headings.size() == numbers && std::ranges::count_if(headings, is_named) == 1)
    return std::ranges::find_if(headings, is_named) - headings.begin();
  return numbers == 2 && (rows.size() > 2 || headings.size() == 2) ? std::optional<std::size_t>(1)
                                                                   : std::nullopt;
}

/// Read row by row, a table with more in it than the answer would be marked wrong however right it is.
void refuse_other_columns(const std::vector<Row>& rows, const Table& key) {
  const std::size_t numbers = sum(rows, [](const Row& row) { return row.entries.size(); });
  const bool is_grid = std::ranges::count_if(rows, [](const Row& row) { return row.entries.size() > 1; }) > 1;
  const bool has_layout = rows.size() > 2 || !rows[0].heading().empty();
  if (is_grid && has_layout && numbers > key.cells.size() && numbers + 1 >= 2 * key.cells.size()) {
    throw Unreadable(
        {"看不出表中哪一行或哪一列是答案。请只写所求的那些数，空着的格写 _。",
         "It is not clear which row or column is the answer. Give those numbers alone, with _ for an empty cell."},
        rows[0].entries[0].digits.data());
  }
}

/// The entries of the answer itself, where a whole table with its index row or working was typed.
std::vector<Entry> answer_entries(std::vector<Row> rows, const Table& key) {
  std::vector<Typed> headings = rows[0].entries.empty() ? rows[0].words : std::vector<Typed>();
  std::erase_if(rows, [](const Row& row) { return row.entries.empty(); });
  if (const auto column = answer_column(rows, std::move(headings), key))
    return mapped(rows, [&](const Row& row) { return row.entries[*column]; });
  if (rows.size() > 1) {
    const auto is_named = [&](const Row& row) { return is_name_of(key, row.heading()); };
    const bool all_headed = std::ranges::none_of(rows, [](const Row& row) { return row.heading().empty(); });
    if (all_headed && std::ranges::count_if(rows, is_named) == 1)
      return std::ranges::find_if(rows, is_named)->entries;
    // Unlabelled, a row of indices could be a first guess, unless no such table starts like it.
    const bool labelled = !rows[0].heading().empty() && !is_named(rows[0]);
    if (is_index_row(rows[0], key) &&
        (labelled || (key.style == Style::kmp && rows[0].entries[0].value() != key.cells[0])))
      rows.erase(rows.begin());
  }
  refuse_other_columns(rows, key);
  std::vector<Entry> entries;
  for (const Row& row : rows) {
    // Unless every cell is labelled, a word among them is a cell that is no number.
    const auto stray = std::find_if(row.entries.begin() + 1, row.entries.end(), [](const Entry& entry) {
      return !without_unit(entry.label).empty() && !is_one_of(entry.label, {U"and", U"和"});
    });
    if (stray != row.entries.end() && std::ranges::any_of(row.entries, &Typed::empty, &Entry::label))
      throw unexpected(stray->label);
    entries.insert(entries.end(), row.entries.begin(), row.entries.end());
  }

  const auto index_of = [](const Entry& entry) {
    const Typed from_digit =
        entry.label.substr(std::min(entry.label.find_first_of(ten_digits), entry.label.size()));
    return parse_int(to_utf8(from_digit.substr(0, from_digit.find_first_not_of(ten_digits))));
  };
  if (std::ranges::all_of(entries, [&](const Entry& entry) { return index_of(entry).has_value(); })) {
    std::ranges::stable_sort(entries, {}, index_of);
  }
  return entries;
}

/// The cells that would be right if the answer's numbers stood in a random order.
double chance_matches(const Table& key, const Table& given) {
  Int pairs = 0;
  for (const Int cell : given.cells) pairs += std::ranges::count(key.cells, cell);
  return given.cells.empty() ? 0 : static_cast<double>(pairs) / static_cast<double>(given.cells.size());
}

}  // namespace

bool Table::is_attempt_at(std::size_t size) const {
  return cells.size() == size && !contains(cells, empty_cell) &&
         !std::all_of(cells.begin() + 1, cells.end(), [&](Int cell) { return cell == cells.back(); });
}

Table Table::read(Typed typed) const {
  Table given = *this;
  given.cells.clear();
  if (style == Style::list && says_empty(typed)) return given;
  std::vector<Entry> entries = answer_entries(read_rows(typed, Brackets::ignore), *this);
  // "0-1-1-2-3": where no cell is negative, dashes only part the numbers.
  if (entries.size() > 2 && !entries[0].negative && typed.find_first_of(U" ,") == Typed::npos &&
      std::all_of(entries.begin() + 1, entries.end(), [](const Entry& entry) { return entry.negative; })) {
    for (Entry& entry : entries) entry.negative = false;
  }
  if (std::ranges::any_of(entries, &Entry::empty)) {
    given.cells =
        mapped(entries, [](const Entry& entry) { return entry.empty() ? empty_cell : entry.value(); });
    return given;
  }
  const SensibleCells sensible{cells, style == Style::list, style == Style::kmp, most};
  given.cells =
      is_run_together(entries, sensible) ? divide_digits(entries, sensible) : mapped(entries, &Entry::value);
  return given;
}

bool Table::same(const Table& given) const { return cells == given.cells; }

Difference Table::differ(const Table& given) const {
  const Int size = std::ssize(cells);
  const Int typed = std::ssize(given.cells);
  Difference found;
  // Cells are compared in place; if some are missing or extra, in order.
  if (size == typed && style != Style::list) {
    for (Int k = 0; k < size; ++k) {
      if (cells[k] != given.cells[k]) found.wrong_cells.push_back(k);
    }
  } else {
    found.wrong_cells = out_of_sequence(cells, given.cells);
  }
  const auto right = static_cast<double>(net_right(size, typed, std::ssize(found.wrong_cells)));
  const double chance = chance_matches(*this, given);
  if (right > chance) found.credit = (right - chance) / (static_cast<double>(size) - chance);
  const bool gaps = contains(given.cells, empty_cell);
  found.tally = {.wrong = std::ssize(found.wrong_cells) + std::max<Int>(0, size - typed),
                 .entries = size,
                 .of = style == Style::list ? Tally::Of::numbers : Tally::Of::cells,
                 .in_place = size == typed && !gaps};

  if (size != typed)
    found.note = tr("应有 {0} 个数，你写了 {1} 个。", "There should be {2}; you gave {1}.", size, typed,
                    counted(size, "number"));
  const Int at = std::ranges::mismatch(cells, given.cells).in1 - cells.begin();
  if (at == size) return found;
  found.first_wrong_cell = at;
  const Text cell = style == Style::list || name.empty() ? tr("第 {} 个数", "number {}", at + 1)
                                                         : Text(fmt::format("{}[{}]", name, at + first));
  const Phrase gap{cell.zh.ends_with(']') ? " " : "", ""};
  if (at == typed) {
    found.note.then(
        tr("从{2}{0}{2}起没有写，它应为 {1}。", "You stop before {0}, which is {1}.", cell, cells[at], gap));
  } else if (given.cells[at] == empty_cell) {
    found.note.then(tr("{0}{2}空着没填，按错一处计；它应为 {1}。",
                       "You left {0} empty, which counts as a wrong cell; it is {1}.", cell, cells[at], gap));
  } else {
    found.note.then(tr("第一处错误：{0}{3}应为 {1}，不是 {2}。", "First wrong cell: {0} is {1}, not {2}.",
                       cell, cells[at], given.cells[at], gap));
  }
  return found;
}

std::string Table::spell() const {
  if (cells.empty()) return "none";
  if (!contains(cells, empty_cell)) return join(cells);
  return join(
      mapped(cells, [](Int cell) { return cell == empty_cell ? std::string("_") : std::to_string(cell); }),
      " ");
}

Text Table::form() const {
  if (style == Style::list) return {"依次写出各数，用空格隔开", "the numbers in order, with blanks between"};
  return tr("{0} 个整数，用空格隔开", "{1}, with blanks between", cells.size(),
            counted(std::ssize(cells), "whole number"));
}

Cells Table::grid() const {
  return {.rows = {cells}, .name = name, .first = first, .indexed_by = indexed_by, .letters = letters};
}

Comparable Table::comparable() const {
  // A row of blanks would give away the length of a list.
  return {style == Style::list ? Comparable::As::nothing : Comparable::As::cells};
}

Table Table::near_miss(Int /*grain*/, Random& random) const {
  Table missed = *this;
  const Int last = std::ssize(cells) - 1;
  if (cells.empty()) {
    missed.cells.push_back(random.between(1, most));
  } else if (style == Style::list && random.one_in(4)) {
    const Int beside = random.between(0, last);
    Int added = cells[beside];
    nudge(added, 1, random);
    missed.cells.insert(missed.cells.begin() + beside + (added > cells[beside] ? 1 : 0), added);
  } else if (style == Style::list && last > 0 && random.one_in(3)) {
    missed.cells.erase(missed.cells.begin() + random.between(0, last));
  } else {
    // A wrong first cell of a KMP table would be seen without any work.
    const Int at = random.between(style == Style::kmp ? std::min<Int>(2, last) : 0, last);
    nudge(missed.cells[at], std::min<Int>(std::ranges::min(cells), 1), random);
  }
  return missed;
}

double Table::slip_chance(const Table& /*given*/, Int wrong_cells) const {
  constexpr double chance_of_one_cell = 0.25;  // a wrong cell has about four likely values
  return std::pow(chance_of_one_cell, wrong_cells);
}

}  // namespace dsdrill
