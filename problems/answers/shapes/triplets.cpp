#include <algorithm>
#include <array>

#include "common/lists.hpp"
#include "problems/answers/reading/rows.hpp"
#include "problems/answers/shape_rules.hpp"
#include "problems/answers/shapes/subsequence.hpp"

namespace dsdrill::shapes {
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

std::string spell(const Triplet& triplet) {
  return fmt::format("({},{},{})", triplet.row, triplet.column, triplet.value);
}

}  // namespace

Triplets read(const Triplets& key, Typed text) {
  if (says_empty(text)) return {};
  std::vector<Row> rows = read_rows(text, Brackets::end_rows);
  constexpr Fields usual{0, 1, 2};
  const Fields header = rows[0].entries.empty() ? fields_named(rows[0].words).value_or(usual) : usual;
  std::erase_if(rows, [](const Row& row) { return row.entries.empty(); });

  const std::size_t length = rows[0].entries.size();
  if (rows.size() == 3 && rows[1].entries.size() == length && rows[2].entries.size() == length) {
    if (const auto fields = fields_named({rows[0].heading(), rows[1].heading(), rows[2].heading()}))
      return {down_columns(rows, *fields)};
    if (length > 3 && (length % 3 != 0 || length == key.entries.size())) return {down_columns(rows, usual)};
  }
  return {along_rows(rows, header)};
}

bool same(const Triplets& key, const Triplets& given) { return key.entries == given.entries; }

Difference differ(const Triplets& key, const Triplets& given) {
  const Int size = std::ssize(key.entries);
  const Int typed = std::ssize(given.entries);
  Difference found{.wrong_cells = out_of_sequence(key.entries, given.entries)};
  const Int right = net_right(size, typed, std::ssize(found.wrong_cells));
  if (right > 0) found.credit = static_cast<double>(right) / static_cast<double>(size);

  const auto [wanted, got] = std::ranges::mismatch(key.entries, given.entries);
  const Int place = got - given.entries.begin() + 1;
  const bool ran_out = got == given.entries.end();
  if (wanted == key.entries.end() ||
      (typed > size && contains(found.wrong_cells, place - 1) && contains(given.entries, *wanted))) {
    found.note =
        tr("第 {} 个三元组 {} 是多余的。", "Triplet {}, {}, does not belong there.", place, spell(*got));
  } else if (ran_out || (contains(key.entries, *got) && !contains(given.entries, *wanted))) {
    found.note = tr("漏了 {}。", "{} is missing.", spell(*wanted));
  } else {
    found.note = tr("第 {} 个三元组应为 {}，不是 {}。", "Triplet {} is {}, not {}.", place, spell(*wanted),
                    spell(*got));
  }
  return found;
}

std::string spell(const Triplets& triplets) {
  std::string text;
  for (const Triplet& triplet : triplets.entries) text.append(text.empty() ? "" : " ").append(spell(triplet));
  return text.empty() ? "none" : text;
}

Text form(const Triplets& /*key*/) {
  return {"依次写出 (行,列,值)，如 (77,88,5) (77,99,-2)",
          "(row,column,value) triplets in order, such as (77,88,5) (77,99,-2)"};
}

}  // namespace dsdrill::shapes
