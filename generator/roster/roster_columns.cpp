#include "generator/roster/roster_columns.hpp"

#include <unordered_set>

#include "common/lists.hpp"
#include "common/text/error.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

/// "学号(ID)" as 学号, and "Student_ID *" as studentid.
std::string plain_heading(std::string_view cell) {
  std::string text = as_keyword(cell);
  text = text.substr(0, text.find_first_of("(/", 1));
  std::erase_if(text, [](char c) { return is_among(c, U" _-.:*#\n"); });
  return text;
}

/// The column whose heading comes earliest in `headings`.
std::size_t column_headed(const std::vector<std::string>& cells,
                          std::initializer_list<std::string_view> headings) {
  for (const std::string_view heading : headings) {
    const auto found = std::ranges::find(cells, heading);
    if (found != cells.end()) return found - cells.begin();
  }
  return absent;
}

RosterColumns headings_in(const WorksheetRow& row) {
  const std::vector<std::string> cells = mapped(row.cells, plain_heading);
  const std::size_t id = column_headed(
      cells, {"学号", "學號", "学生学号", "学籍号", "studentid", "studentno", "studentnumber", "idnumber",
              "sid", "考号", "准考证号", "学生编号", "id", "账号", "username", "编号"});
  const std::size_t name =
      column_headed(cells, {"姓名", "学生姓名", "name", "studentname", "fullname", "名字"});
  // "student" holds the ids if they have no column of their own, and else may hold the names.
  const std::size_t student = column_headed(cells, {"student", "学生"});
  if (id == absent) return {.id = student, .name = name};
  return {.id = id, .name = std::min(name, student)};
}

/// What one column of a roster without headings holds.
struct Census {
  bool mostly_words;
  /// How fit it is to be the ids: first by whether its id-like cells differ, then by their length, which
  /// passes over row numbers. All zero if it is not.
  std::pair<std::size_t, std::size_t> merit;
};

Census take_census(const Worksheet& rows, std::size_t column) {
  std::unordered_set<std::string_view> different;
  std::size_t ids = 0;
  std::size_t words = 0;
  std::size_t length = 0;
  for (const WorksheetRow& row : rows) {
    const std::string_view cell = row.cell(column);
    if (looks_like_id(cell)) {
      different.insert(cell);
      ++ids;
      length += cell.size();
    } else if (!cell.empty()) {
      ++words;
    }
  }
  if (words > ids) return {true, {0, 0}};
  const std::size_t quarters_different = 4 * different.size() / (rows.size() + 1);
  return {false, {std::min<std::size_t>(2, quarters_different), length}};
}

/// A line above the list. A path is taken for an id, so that it is refused and not passed over.
bool is_title(std::string_view cell) {
  return !looks_like_id(cell) && !cell.starts_with('.') && !cell.starts_with('/');
}

RosterColumns guess_columns(const Worksheet& rows) {
  std::vector<Census> all;
  for (const WorksheetRow& row : rows) {
    while (all.size() < row.cells.size()) all.push_back(take_census(rows, all.size()));
  }
  // If no column looks like ids, this is the first: a list of names or logins.
  const auto best = std::ranges::max_element(all, {}, &Census::merit);
  RosterColumns columns{.id = static_cast<std::size_t>(best - all.begin())};

  // The names are the first column of words after the ids, else the last before them.
  for (std::size_t column = 0; column < all.size(); ++column) {
    if (all[column].mostly_words && column != columns.id &&
        (columns.name == absent || columns.name < columns.id))
      columns.name = column;
  }
  const bool has_ids = best->merit.second > 0;
  while (has_ids && is_title(rows[columns.first_row].cell(columns.id))) ++columns.first_row;
  return columns;
}

}  // namespace

RosterColumns find_columns(const Worksheet& rows) {
  constexpr std::size_t latest_heading = 20;
  for (std::size_t row = 0; row < std::min(rows.size(), latest_heading); ++row) {
    RosterColumns columns = headings_in(rows[row]);
    if (columns.id == absent && columns.name == absent) continue;
    if (columns.id == absent && rows[row].cells.size() > 1) {
      throw InputError({"表头中有姓名而没有学号。请把学号一列的表头改为“学号”或“id”。",
                        "The headings have a name but no id. Head the column of ids 'id' or '学号'."},
                       rows[row].number);
    }
    if (columns.id == absent) std::swap(columns.id, columns.name);
    columns.first_row = row + 1;
    columns.headed = true;
    return columns;
  }
  return guess_columns(rows);
}

std::size_t id_heading_in(const WorksheetRow& row) { return headings_in(row).id; }

bool looks_like_id(std::string_view cell) {
  const std::string text = folded(cell);
  return has_digit(text) &&
         std::ranges::all_of(text, [](unsigned char c) { return c > ' ' && c < 0x7F && c != '@'; });
}

}  // namespace dsdrill
