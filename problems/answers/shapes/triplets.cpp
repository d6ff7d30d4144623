#include "problems/answers/shapes/triplets.hpp"

#include <fmt/compile.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "common/lists.hpp"
#include "problems/answers/reading/rows.hpp"
#include "problems/answers/shapes/slips.hpp"
#include "problems/answers/shapes/subsequence.hpp"

namespace dsdrill {
namespace {

using core::Triplet;

/// Which of the three numbers is the row, the column and the value.
using Fields = std::array<std::size_t, 3>;

std::optional<Fields> fields_named(const std::vector<Typed>& words) {
  if (words.size() != 3) return std::nullopt;
  Fields fields{3, 3, 3};
  for (std::size_t k = 0; k < 3; ++k) {
    if (is_one_of(words[k], {U"i", U"r", U"row", U"rows", U"行", U"行号", U"行标", U"行下标"})) fields[0] = k;
    if (is_one_of(words[k],
                  {U"j", U"c", U"col", U"cols", U"column", U"columns", U"列", U"列号", U"列标", U"列下标"}))
      fields[1] = k;
    if (is_one_of(words[k],
                  {U"v", U"e", U"x", U"val", U"value", U"values", U"data", U"值", U"元素", U"元素值"}))
      fields[2] = k;
  }
  return std::ranges::max(fields) < 3 ? std::optional(fields) : std::nullopt;
}

/// The books leave the column of serial numbers without a heading; students give it one.
std::optional<Fields> fields_headed(const Row& first) {
  if (!first.entries.empty()) return std::nullopt;
  std::vector<Typed> words = first.words;
  if (words.size() == 4) words.erase(words.begin());
  return fields_named(words);
}

/// Three rows of equal length: all the i, all the j, all the values.
std::vector<Triplet> down_columns(const std::vector<Row>& rows, Fields fields) {
  std::vector<Triplet> triplets;
  for (std::size_t k = 0; k < rows[0].entries.size(); ++k) {
    triplets.push_back({rows[fields[0]].entries[k].value(), rows[fields[1]].entries[k].value(),
                        rows[fields[2]].entries[k].value()});
  }
  return triplets;
}

std::vector<Triplet> along_rows(const std::vector<Row>& rows, Fields header) {
  // One labelled number a line, as a YAML map has them, is one long row.
  const bool singles = std::ranges::all_of(rows, [](const Row& row) { return row.entries.size() == 1; });
  std::vector<Entry> entries;
  for (const Row& row : rows) {
    if (row.entries.size() % 3 != 0 && !(singles && rows.size() % 3 == 0)) {
      throw Unreadable(tr("一个三元组有三个数，这里是 {} 个。", "A triplet has three numbers; this has {}.",
                          row.entries.size()),
                       row.entries[0].digits.data());
    }
    entries.insert(entries.end(), row.entries.begin(), row.entries.end());
  }
  std::vector<Triplet> triplets;
  for (std::size_t at = 0; at < entries.size(); at += 3) {
    const Fields fields =
        fields_named({entries[at].label, entries[at + 1].label, entries[at + 2].label}).value_or(header);
    triplets.push_back(
        {entries[at + fields[0]].value(), entries[at + fields[1]].value(), entries[at + fields[2]].value()});
  }
  return triplets;
}

std::string in_brackets(const Triplet& triplet) {
  return fmt::format(FMT_COMPILE("({},{},{})"), triplet.row, triplet.column, triplet.value);
}

}  // namespace

Triplets Triplets::read(Typed typed) const {
  if (says_empty(typed)) return {};
  std::vector<Row> rows = read_rows(typed, Brackets::end_rows);
  constexpr Fields usual{0, 1, 2};
  const std::optional<Fields> header = fields_headed(rows[0]);
  std::erase_if(rows, [](const Row& row) { return row.entries.empty(); });

  if (rows.size() == 4 && fields_named({rows[1].heading(), rows[2].heading(), rows[3].heading()}) &&
      counts_up(rows[0]))
    rows.erase(rows.begin());
  // Three rows of four may also be four triplets written down the columns.
  const bool in_rows =
      header || (rows.size() == 3 ? entries.size() == 3 && rows[0].words.empty() : rows.size() > 1);
  if (in_rows && rows[0].entries.size() == 4 && are_numbered(rows)) {
    for (Row& row : rows) row.entries.erase(row.entries.begin());
  }
  const std::size_t length = rows[0].entries.size();
  if (rows.size() == 3 && rows[1].entries.size() == length && rows[2].entries.size() == length) {
    if (const auto fields = fields_named({rows[0].heading(), rows[1].heading(), rows[2].heading()}))
      return {down_columns(rows, *fields)};
    if (length > 3 && (length % 3 != 0 || length == entries.size())) return {down_columns(rows, usual)};
  }
  return {along_rows(rows, header.value_or(usual))};
}

bool Triplets::same(const Triplets& given) const { return entries == given.entries; }

Difference Triplets::differ(const Triplets& given) const {
  const Int size = std::ssize(entries);
  const Int typed = std::ssize(given.entries);
  Difference found{.wrong_cells = out_of_sequence(entries, given.entries)};
  const Int right = net_right(size, typed, std::ssize(found.wrong_cells));
  if (right > 0) found.credit = static_cast<double>(right) / static_cast<double>(size);
  found.tally = {.wrong = std::ssize(found.wrong_cells) + std::max<Int>(0, size - typed),
                 .entries = size,
                 .of = Tally::Of::triplets};

  const auto [wanted, got] = std::ranges::mismatch(entries, given.entries);
  const Int place = got - given.entries.begin() + 1;
  const bool ran_out = got == given.entries.end();
  if (wanted == entries.end() ||
      (typed > size && contains(found.wrong_cells, place - 1) && contains(given.entries, *wanted))) {
    found.note = tr("第 {} 个三元组 {} 是多余的。", "Triplet {}, {}, does not belong there.", place,
                    in_brackets(*got));
  } else if (ran_out || (contains(entries, *got) && !contains(given.entries, *wanted))) {
    found.note = tr("漏了 {}。", "{} is missing.", in_brackets(*wanted));
  } else {
    found.note = tr("第 {} 个三元组应为 {}，不是 {}。", "Triplet {} is {}, not {}.", place,
                    in_brackets(*wanted), in_brackets(*got));
  }
  return found;
}

std::string Triplets::spell() const {
  std::string text;
  for (const Triplet& triplet : entries) text.append(text.empty() ? "" : " ").append(in_brackets(triplet));
  return text.empty() ? "none" : text;
}

Text Triplets::form() const {
  return {"依次写出各三元组：(行,列,值) (行,列,值) …",
          "triplets in order: (row,column,value) (row,column,value) ..."};
}

Cells Triplets::grid() const {
  Cells table{.heads = {"i", "j", "v"}};
  for (const auto& [row, column, value] : entries) table.rows.push_back({row, column, value});
  return table;
}

Comparable Triplets::comparable() const {
  return {entries.empty() ? Comparable::As::nothing : Comparable::As::cells};
}

Triplets Triplets::near_miss(Int /*grain*/, Random& random) const {
  if (entries.empty()) return {{{1, 1, random.between(1, 9)}}};
  Triplets missed = *this;
  Triplet& entry = any_item(missed.entries, random);
  switch (random.between(0, 3)) {
    case 0: nudge(entry.row, 1, random); break;
    case 1: nudge(entry.column, 1, random); break;
    case 2: std::swap(entry.value, any_item(missed.entries, random).value); break;
    default: entry.value = -entry.value;
  }
  return missed;
}

double Triplets::slip_chance(const Triplets& /*given*/, Int wrong_cells) const {
  return std::pow(chance_of_one_entry, wrong_cells);
}

}  // namespace dsdrill
