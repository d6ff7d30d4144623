#include "generator/roster/roster_columns.hpp"

#include <algorithm>
#include <unordered_set>

#include "common/lists.hpp"
#include "common/text/error.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill::roster {
namespace {

/// How fit a column is to be the ids.
enum class Fitness { none, words, logins, doubtful_numbers, numbers };

struct Column {
  std::size_t index;
  std::vector<std::string> cells;  ///< the filled ones
  IdFamily family;
  Fitness fitness = Fitness::none;
};

template <class Test>
Int different(const std::vector<std::string>& cells, const Test& test) {
  std::unordered_set<std::string_view> seen;
  for (const std::string& cell : cells) {
    if (test(cell)) seen.insert(cell);
  }
  return std::ssize(seen);
}

/// A row number, a score, a date, a mobile phone or an identity card.
bool may_be_another_number(const std::string& id) {
  const std::string pattern = id_pattern(id);
  const bool digits = parse_int(id).has_value();
  return (digits && id.size() <= 3 && id[0] != '0') ||
         (digits && id.size() == 11 && id[0] == '1' && id[1] >= '3') || id.size() == 18 ||
         pattern == "999-9999-9999" || pattern == "9999-99-99" || has_any_of(id, "./:+%");
}

Fitness fitness_of(const Column& column, Int longest) {
  const IdFamily& family = column.family;
  const Int alike =
      std::ranges::count_if(column.cells, [&](const std::string& id) { return family.resembles(id); });
  const Int distinct = different(column.cells, [&](const std::string& id) { return family.resembles(id); });
  if (distinct * 2 <= alike || std::ssize(column.cells) * 3 < longest) return Fitness::none;
  if (family.are() == IdFamily::Are::numbers)
    return may_be_another_number(family.typical()) ? Fitness::doubtful_numbers : Fitness::numbers;
  // A login has a digit or no capital, which tells it from a name of one word.
  const Int logins = different(column.cells, [](const std::string& id) {
    return is_token(id) && !has_part(id, "@") && (has_digit(id) || id == lower(id));
  });
  return logins * 2 > distinct ? Fitness::logins : Fitness::words;
}

std::vector<Column> survey(const Worksheet& rows) {
  std::vector<Column> all;
  Int longest = 0;
  for (const WorksheetRow& row : rows) {
    while (all.size() < row.cells.size()) {
      const std::vector<std::string> cells = ids_in(rows, all.size());
      longest = std::max<Int>(longest, std::ssize(cells));
      all.push_back({all.size(), cells, IdFamily(cells)});
    }
  }
  for (Column& column : all) column.fitness = fitness_of(column, longest);
  return all;
}

InputError two_readings(const Text& what, const Column& one, const Column& other) {
  const auto shown = [](const Column& column) {
    const std::string& last =
        column.family.typical().empty() ? column.cells[column.cells.size() / 2] : column.family.typical();
    return tr("{} 列（如 {}）", "column {} (such as {})", column_letters(column.index), excerpt(last));
  };
  return InputError(
      tr("分不清哪一列是{}：可能是 {}，也可能是 {}。请在名单上方加一行表头，标明“学号”和“姓名”。",
         "The {} may be in {} or in {}. Add a row of headings that says which columns are 'id' and 'name'.",
         what, shown(one), shown(other)));
}

/// The columns of words that differ from row to row most.
std::vector<const Column*> name_columns(const std::vector<Column>& all,
                                        const std::vector<const Column*>& ids) {
  const std::vector<Int> merits = mapped(all, [&](const Column& column) {
    const bool has_names = std::ranges::count_if(column.cells, could_be_name) * 2 >= std::ssize(column.cells);
    return has_names && !contains(ids, &column) ? different(column.cells, could_be_name) : 0;
  });
  const Int best = std::ranges::max(merits);
  const Int students =
      different(ids[0]->cells, [&](const std::string& id) { return ids[0]->family.resembles(id); });
  std::vector<const Column*> names;
  for (const Column& column : all) {
    const Int merit = merits[column.index];
    const bool enough = merit * 2 >= students && (merit * 5 >= best * 4 || ids.size() > 1);
    if (merit > 0 && enough) names.push_back(&column);
  }
  // 计科2401 and s1 could be names, but not beside a column without digits.
  const auto with_digits = [](const Column* column) { return std::ranges::all_of(column->cells, has_digit); };
  if (!std::ranges::all_of(names, with_digits)) std::erase_if(names, with_digits);
  return names;
}

bool holds_classes(const Column& column) {
  const auto is_class = [](const std::string& cell) {
    const bool numbered = has_chinese(cell) && is_digit(cell.back());
    return numbered || cell.ends_with("班");
  };
  return std::ranges::count_if(column.cells, is_class) * 2 > std::ssize(column.cells) &&
         column.cells.size() > 1;
}

}  // namespace

bool has_numbered_column(const Worksheet& rows) {
  return std::ranges::any_of(survey(rows), [](const Column& column) {
    return column.fitness >= Fitness::doubtful_numbers && column.family.typical().size() >= 3;
  });
}

std::vector<Block> blocks_by_content(const Worksheet& rows) {
  const std::vector<Column> all = survey(rows);
  const auto fittest = std::ranges::max_element(all, {}, &Column::fitness);
  if (fittest == all.end()) return {};
  for (const WorksheetRow& row : rows) {  // ids that have lost their digits no longer differ
    for (const std::string& cell : row.cells) {
      if (fittest->fitness < Fitness::numbers && is_scientific(cell)) require_usable_id(cell, row.number);
    }
  }
  if (fittest->fitness == Fitness::none)
    return all.size() == 1 ? std::vector<Block>{{.id = 0}} : std::vector<Block>();

  std::vector<const Column*> ids{&*fittest};
  for (const Column& column : all) {
    if (fittest->fitness >= Fitness::doubtful_numbers && column.fitness == fittest->fitness &&
        column.cells != fittest->cells)
      ids.push_back(&column);
  }
  const std::vector<const Column*> names = name_columns(all, ids);
  // Lists side by side have ids of one pattern, each with its names. So have ids that are all on one line.
  for (const Column* column : ids) {
    const bool twin = id_pattern(column->family.typical()) == id_pattern(fittest->family.typical());
    if (column != ids[0] && !(twin && (names.size() == ids.size() || (names.empty() && rows.size() == 1))))
      throw two_readings({"学号", "ids"}, *ids[0], *column);
  }
  if (names.size() > ids.size()) throw two_readings({"姓名", "names"}, *names[0], *names[1]);

  std::vector<Block> blocks;
  for (std::size_t k = 0; k < ids.size(); ++k)
    blocks.push_back({.id = ids[k]->index, .name = names.empty() ? absent : names[k]->index});
  for (const Column& column : all) {
    if (ids.size() == 1 && &column != ids[0] && !contains(names, &column) && holds_classes(column))
      blocks[0].group = column.index;
  }
  return blocks;
}

}  // namespace dsdrill::roster
