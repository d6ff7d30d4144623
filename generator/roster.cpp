#include "generator/roster.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>

#include "common/csv.hpp"
#include "common/decode.hpp"
#include "common/unicode.hpp"
#include "common/xlsx.hpp"

namespace dsdrill {
namespace {

struct Columns {
  std::size_t id = absent;
  std::size_t name = absent;
  std::size_t first_row = 0;
  bool headed = false;
};

std::string_view cell_of(const WorksheetRow& row, std::size_t column) {
  return column < row.cells.size() ? trim(row.cells[column]) : "";
}

/// The column whose heading comes earliest in `headings`. "学号(ID)" and "Student_ID *" count.
std::size_t column_headed(const WorksheetRow& row, std::initializer_list<std::string_view> headings) {
  std::vector<std::string> cells;
  for (const std::string& cell : row.cells) {
    std::string text = as_keyword(cell);
    text = text.substr(0, text.find_first_of("(/", 1));
    std::erase_if(text, [](char c) { return std::string_view(" _-.:*#\n").find(c) != absent; });
    cells.push_back(std::move(text));
  }
  for (const std::string_view heading : headings) {
    const auto found = std::ranges::find(cells, heading);
    if (found != cells.end()) return found - cells.begin();
  }
  return absent;
}

Columns headings_in(const WorksheetRow& row) {
  Columns columns{column_headed(row, {"学号", "學號", "学生学号", "学籍号", "studentid", "studentno",
                                      "studentnumber", "idnumber", "sid", "考号", "准考证号", "学生编号",
                                      "id", "账号", "username", "编号"}),
                  column_headed(row, {"姓名", "学生姓名", "name", "studentname", "fullname", "名字"})};
  // "student" holds whichever of the two has no column of its own.
  (columns.id == absent ? columns.id : columns.name) =
      std::min(columns.id == absent ? absent : columns.name, column_headed(row, {"student", "学生"}));
  return columns;
}

bool looks_like_id(std::string_view cell) {
  const std::string text = folded(cell);
  return text.find_first_of("0123456789") != absent &&
         std::ranges::all_of(text, [](unsigned char c) { return c > ' ' && c < 0x7F && c != '@'; });
}

/// Without headings: the ids are the column with the most different id-like cells (the longer on a
/// tie, which passes over row numbers), and the names the nearest column of words.
Columns guess_columns(const Worksheet& rows) {
  std::size_t width = 0;
  for (const WorksheetRow& row : rows) width = std::max(width, row.cells.size());
  Columns columns;
  std::pair<std::size_t, std::size_t> best{0, 0};
  std::vector<bool> wordy(width);
  for (std::size_t column = 0; column < width; ++column) {
    std::unordered_map<std::string_view, Int> ids;
    std::size_t length = 0;
    std::size_t id_cells = 0;
    std::size_t words = 0;
    for (const WorksheetRow& row : rows) {
      const std::string_view cell = cell_of(row, column);
      if (!looks_like_id(cell)) {
        words += cell.empty() ? 0 : 1;
        continue;
      }
      ++ids[cell];
      ++id_cells;
      length += cell.size();
    }
    wordy[column] = words > id_cells;
    const std::pair merit(std::min<std::size_t>(2, 4 * ids.size() / (rows.size() + 1)), length);
    if (!wordy[column] && id_cells > 0 && merit > best) {
      best = merit;
      columns.id = column;
    }
  }
  if (columns.id == absent) columns.id = 0;  // a list of names or logins
  for (std::size_t column = 0; column < width; ++column) {
    if (wordy[column] && column != columns.id && (columns.name == absent || columns.name < columns.id))
      columns.name = column;
  }
  const auto is_title = [](std::string_view cell) {
    return !looks_like_id(cell) && !cell.starts_with('.') && !cell.starts_with('/');
  };
  while (best.second > 0 && is_title(cell_of(rows[columns.first_row], columns.id))) ++columns.first_row;
  return columns;
}

Columns find_columns(const Worksheet& rows) {
  constexpr std::size_t latest_heading = 20;
  for (std::size_t row = 0; row < std::min(rows.size(), latest_heading); ++row) {
    Columns columns = headings_in(rows[row]);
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

std::string checked_id(std::string_view cell, Int row) {
  std::string id = folded(cell);
  if (id.starts_with('\'')) id.erase(0, 1);  // a spreadsheet's mark for text
  if (id.ends_with(".0") && parse_int(id.substr(0, id.size() - 2))) id.resize(id.size() - 2);
  if (parse_decimal(id) && id.find_first_of("eE") != absent && id.find_first_of(".+") != absent) {
    throw InputError(tr("学号 {} 已被电子表格改成科学计数法，丢了数字。请把该列设为“文本”，重新输入或导出。",
                        "A spreadsheet has turned the id {} into scientific notation and lost digits. "
                        "Format the column as text, then enter or export it again.",
                        excerpt(id)),
                     row);
  }
  if (id.empty() || safe_file_name(id) != id) {
    throw InputError(
        tr("学号“{}”不能用作文件名：不能含 / \\ : * ? \" < > |，不能以点开头或结尾，至多 60 个字符。",
           "The id '{}' cannot name a file: it must not hold / \\ : * ? "
           "\" < > |, start or end with a dot, or pass 60 characters.",
           excerpt(id)),
        row);
  }
  return id;
}

/// A total or a signature below the list.
bool is_footer(const WorksheetRow& row, std::string_view id) {
  const auto filled =
      std::ranges::find_if(row.cells, [](const std::string& cell) { return !trim(cell).empty(); });
  const std::string first = as_keyword(*filled);
  constexpr std::array words{"合计", "总计", "共", "总人数", "人数", "备注", "注:",  "制表",
                             "任课", "教师", "签", "日期",   "打印", "导出", "total"};
  return std::ranges::any_of(words, [&](const char* word) { return first.starts_with(word); }) &&
         (!looks_like_id(id) || folded(id).size() < 4);
}

std::vector<Set::Paper> read_students(const Worksheet& rows, const Columns& columns, bool blank_parted) {
  std::vector<Set::Paper> papers;
  std::unordered_map<std::string, Int> seen;
  for (std::size_t at = columns.first_row; at < rows.size(); ++at) {
    const WorksheetRow& row = rows[at];
    const std::string_view cell = cell_of(row, columns.id);
    std::string name(cell_of(row, columns.name));
    if (columns.headed && headings_in(row).id == columns.id) continue;  // headings again, on a second page
    if (!papers.empty() && is_footer(row, cell)) continue;
    if (cell.empty()) {
      if (name.empty()) continue;
      throw InputError(tr("“{}”没有学号。请补上，或删去这一行。",
                          "'{}' has no id. Add one or remove the row.", excerpt(name)),
                       row.number);
    }
    for (std::size_t more = columns.name + 1;
         blank_parted && !name.empty() && more < row.cells.size() && more != columns.id; ++more) {
      if (!is_letter(row.cells[more][0])) break;
      name += " " + row.cells[more];
    }
    papers.push_back({checked_id(cell, row.number), excerpt(name, 200)});
    const auto [first, fresh] = seen.emplace(lower(papers.back().id), row.number);
    if (!fresh) {
      throw InputError(tr("学号 {} 与第 {} 行重复（不区分大小写）。请改正其中一个。",
                          "The id {} repeats that of row {} (letter case aside). Correct one of them.",
                          papers.back().id, first->second),
                       row.number);
    }
  }
  return papers;
}

std::vector<Set::Paper> parse_roster(std::string bytes) {
  const bool workbook = bytes.starts_with("PK");
  const std::string text = workbook ? "" : decode_text_strictly(bytes);
  std::vector<Worksheet> sheets =
      workbook ? read_xlsx(std::move(bytes)) : std::vector<Worksheet>(1, read_delimited(text));
  for (Worksheet& rows : sheets) {
    std::erase_if(rows, [](const WorksheetRow& row) {
      return std::ranges::all_of(row.cells, [](const std::string& cell) { return trim(cell).empty(); }) ||
             (cell_of(row, 0).starts_with('#') && headings_in(row).id == absent);
    });
  }
  std::erase_if(sheets, [](const Worksheet& rows) { return rows.empty(); });
  std::vector<Set::Paper> papers;
  if (!sheets.empty()) {
    const auto headed =
        std::ranges::find_if(sheets, [](const Worksheet& rows) { return find_columns(rows).headed; });
    const Worksheet& rows = headed == sheets.end() ? sheets[0] : *headed;
    papers = read_students(rows, find_columns(rows), !workbook && text.find_first_of(",\t;") == absent);
  }
  if (papers.empty())
    throw InputError({"名单中没有学生。每行应有一个学号，可以再有姓名。",
                      "The roster has no students. Each row needs an id, and may have a name."});
  if (std::ssize(papers) > most_papers)
    throw InputError(tr("学生过多：上限是 {} 人。", "Too many students: the limit is {}.", most_papers));
  return papers;
}

}  // namespace

std::vector<Set::Paper> read_roster(const fs::path& file) {
  try {
    return parse_roster(read_file(file, 16 * megabyte));
  } catch (const InputError& error) {
    throw error.in_file(file.string());
  }
}

}  // namespace dsdrill
