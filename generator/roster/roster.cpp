#include "generator/roster/roster.hpp"

#include <algorithm>
#include <unordered_map>

#include "common/sheets/csv.hpp"
#include "common/sheets/xlsx.hpp"
#include "common/system/decode.hpp"
#include "common/text/unicode.hpp"
#include "generator/roster/roster_columns.hpp"

namespace dsdrill {
namespace {

constexpr std::size_t largest_roster = 16 * megabyte;

bool is_filled(const std::string& cell) { return !trim(cell).empty(); }

bool is_blank_or_comment(const WorksheetRow& row) {
  return std::ranges::none_of(row.cells, is_filled) || is_code_fence(row.cell(0)) ||
         (row.cell(0).starts_with('#') && id_heading_in(row) == absent);
}

/// Where blanks part the columns, "Sample One" is one name in two cells.
std::string name_in(const WorksheetRow& row, const RosterColumns& columns, bool blank_parted) {
  std::string name(row.cell(columns.name));
  if (!blank_parted || name.empty()) return name;
  for (std::size_t k = columns.name + 1;
       k < row.cells.size() && k != columns.id && is_letter(row.cells[k][0]); ++k)
    name += " " + row.cells[k];
  return name;
}

std::string checked_id(std::string_view cell, Int row) {
  std::string id = folded(cell);
  if (id.starts_with('\'')) id.erase(0, 1);  // a spreadsheet's mark for text
  if (id.ends_with(".0") && parse_int(id.substr(0, id.size() - 2))) id.resize(id.size() - 2);
  if (parse_decimal(id) && has_any_of(id, "eE") && has_any_of(id, ".+")) {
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
  const std::string first = as_keyword(*std::ranges::find_if(row.cells, is_filled));
  constexpr std::array words{"合计", "总计", "共", "总人数", "人数", "备注", "注:",  "制表",
                             "任课", "教师", "签", "日期",   "打印", "导出", "total"};
  return std::ranges::any_of(words, [&](const char* word) { return first.starts_with(word); }) &&
         (!looks_like_id(id) || folded(id).size() < 4);
}

std::vector<Set::Paper> read_students(const Worksheet& rows, const RosterColumns& columns,
                                      bool blank_parted) {
  std::vector<Set::Paper> papers;
  std::unordered_map<std::string, Int> seen;
  for (std::size_t at = columns.first_row; at < rows.size(); ++at) {
    const WorksheetRow& row = rows[at];
    const std::string_view cell = row.cell(columns.id);
    if (columns.headed && id_heading_in(row) == columns.id) continue;  // headings again, on a second page
    if (!papers.empty() && is_footer(row, cell)) continue;
    if (cell.empty()) {
      const std::string_view name = row.cell(columns.name);
      if (name.empty()) continue;
      throw InputError(tr("“{}”没有学号。请补上，或删去这一行。",
                          "'{}' has no id. Add one or remove the row.", excerpt(name)),
                       row.number);
    }
    papers.push_back(
        {checked_id(cell, row.number), excerpt(name_in(row, columns, blank_parted), longest_name)});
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

/// From the first sheet that has headings, else from the first of all.
std::vector<Set::Paper> read_first_list(const std::vector<Worksheet>& sheets, bool blank_parted) {
  std::optional<RosterColumns> guessed;
  for (const Worksheet& rows : sheets) {
    const RosterColumns columns = find_columns(rows);
    if (columns.headed) return read_students(rows, columns, blank_parted);
    if (!guessed) guessed = columns;
  }
  return guessed ? read_students(sheets[0], *guessed, blank_parted) : std::vector<Set::Paper>();
}

std::vector<Set::Paper> parse_roster(std::string bytes) {
  const bool workbook = bytes.starts_with("PK");
  const std::string text = workbook ? "" : decode_text_strictly(bytes);
  std::vector<Worksheet> sheets =
      workbook ? read_xlsx(std::move(bytes)) : std::vector<Worksheet>(1, read_delimited(text).rows);
  for (Worksheet& rows : sheets) std::erase_if(rows, is_blank_or_comment);
  std::erase_if(sheets, [](const Worksheet& rows) { return rows.empty(); });
  std::vector<Set::Paper> papers = read_first_list(sheets, !workbook && !has_any_of(text, ",\t;"));
  if (papers.empty())
    throw InputError({"名单中没有学生。每行应有一个学号，可以再有姓名。",
                      "The roster has no students. Each row needs an id, and may have a name."});
  if (std::ssize(papers) > most_papers)
    throw InputError(tr("学生过多：上限是 {} 人。", "Too many students: the limit is {}.", most_papers));
  return papers;
}

}  // namespace

std::vector<Set::Paper> read_roster(const fs::path& file) {
  return naming_file(file.string(), [&] { return parse_roster(read_file(file, largest_roster)); });
}

}  // namespace dsdrill
