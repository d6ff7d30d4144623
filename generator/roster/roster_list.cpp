#include "generator/roster/roster_list.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <set>
#include <utility>

#include "common/lists.hpp"
#include "common/system/files.hpp"
#include "common/text/unicode.hpp"
#include "problems/set/set.hpp"

namespace dsdrill::roster {
namespace {

using Cells = std::vector<std::string_view>;

Cells filled_cells(const WorksheetRow& row, std::size_t from = 0, std::size_t to = absent) {
  Cells cells;
  for (std::size_t k = from; k < std::min(to, row.cells.size()); ++k) {
    if (!row.cell(k).empty()) cells.push_back(row.cell(k));
  }
  return cells;
}

bool is_comment(std::string_view first) {
  return first.starts_with('#') && (!is_placeholder(first) || has_part(first, " "));
}

std::string longest_token(std::string text) {
  std::ranges::replace_if(text, [](char c) { return static_cast<unsigned char>(c) >= 0x80; }, ' ');
  const std::vector<std::string_view> tokens = split(text, ' ');
  return std::string(std::ranges::max(tokens, {}, [](std::string_view token) { return token.size(); }));
}

/// Chinese names have the family name first.
std::string name_in(const WorksheetRow& row, const Block& block) {
  const std::string given(row.cell(block.name));
  const std::string family(row.cell(block.family_name));
  const std::string name = has_chinese(given) && has_chinese(family) ? family + given : given + " " + family;
  return excerpt(to_utf8(visible(trim(name))), longest_name);
}

/// Whether no class is given twice, as when its cell is merged down its students' rows.
bool names_each_class_once(Rows rows, std::size_t column) {
  std::set<std::string_view> seen;
  return std::ranges::all_of(rows, [&](const WorksheetRow& row) {
    return row.cell(column).empty() || seen.insert(row.cell(column)).second;
  });
}

/// One block's share of a row.
struct Entry {
  const WorksheetRow& row;
  Cells cells;
  std::string id;
  std::string name;
};

class ListReader {
 public:
  explicit ListReader(const std::vector<Section>& sections) : family_(all_ids(sections)) {
    // A class announced above the first headings stands over their blocks.
    const auto first = std::ranges::find_if(sections, [](const Section& one) { return !one.blocks.empty(); });
    for (const Section& section : sections) read(section, (section.blocks.empty() ? *first : section).blocks);
  }

  Listed finish() { return std::move(listed_); }

 private:
  static std::vector<std::string> all_ids(const std::vector<Section>& sections) {
    std::vector<std::string> ids;
    for (const Section& section : sections) {
      for (const Block& block : section.blocks) append(ids, ids_in(section.rows, block.id));
    }
    return ids;
  }

  void read(const Section& section, const std::vector<Block>& blocks) {
    if (groups_.size() < blocks.size()) groups_.resize(blocks.size(), groups_.empty() ? "" : groups_.back());
    const auto left_of = [&](std::size_t k) {
      return k < blocks.size() ? blocks[k].id - blocks[0].id : absent;
    };
    const std::vector<bool> merged =
        mapped(blocks, [&](const Block& block) { return names_each_class_once(section.rows, block.group); });
    std::vector<std::vector<Student>> columns(blocks.size());
    doubt_.reset();
    for (const WorksheetRow& row : section.rows) {
      Cells unused;
      for (std::size_t k = 0; k < blocks.size(); ++k) {
        const Block& block = blocks[k];
        const Entry entry{row, filled_cells(row, left_of(k), left_of(k + 1)), plain_id(row.cell(block.id)),
                          name_in(row, block)};
        if (entry.cells.empty()) continue;
        if (section.blocks.empty() || !is_student(entry, block, section.headings != nullptr)) {
          if (!take_class(entry.cells, k) && !is_row_number(entry)) append(unused, entry.cells);
          continue;
        }
        if (doubt_) throw InputError(*doubt_);
        look_for_others(entry, block, section.headings != nullptr);
        const std::string own(row.cell(block.group));
        if (merged[k] && !own.empty()) groups_[k] = own;
        columns[k].push_back({row.number, entry.id, entry.name, excerpt(own.empty() ? groups_[k] : own)});
        begun_ = true;
      }
      if (!unused.empty()) {
        remark(row, tr("跳过：{}", "passed over: {}", excerpt(fmt::format("{}", fmt::join(unused, " | ")))));
      }
    }
    for (std::vector<Student>& column : columns) append(listed_.students, std::move(column));
  }

  /// A numbered line of a form that was left empty.
  static bool is_row_number(const Entry& entry) {
    return entry.id.empty() && entry.cells.size() == 1 && entry.cells[0].size() <= 3 &&
           parse_int(entry.cells[0]);
  }

  /// Whether the cells announce a class and say nothing else.
  bool take_class(const Cells& cells, std::size_t block) {
    for (std::size_t k = 0; k < cells.size(); ++k) {
      if (k == 0 && cells.size() > 1 && is_caption(cells[0])) return false;
      std::string group =
          cells.size() == 1 || has_part(folded(cells[k]), ":") ? class_announced(cells[k]) : "";
      if (group.empty() && k + 1 < cells.size() && (cells[k] == "班级" || folded(cells[k]) == "班级:"))
        group = cells[k + 1];
      if (group.empty()) continue;
      std::fill(groups_.begin() + static_cast<std::ptrdiff_t>(block), groups_.end(), group);
      return cells.size() == 1;
    }
    return false;
  }

  bool is_student(const Entry& entry, const Block& block, bool headed) {
    const auto& [row, cells, id, name] = entry;
    if (is_comment(cells[0])) return false;
    if (is_caption(cells[0]) || is_caption(id) || (is_caption(name) && !family_.matches(id))) return false;
    if (cells.size() == 1 && !class_announced(cells[0]).empty()) return false;
    const bool named = !name.empty() && could_be_name(name);
    if (is_placeholder(id) || (id.empty() && named)) throw lacks_id(entry);

    if (is_scientific(id) || id.starts_with("../") || id.starts_with('/')) require_usable_id(id, row.number);
    if (row.stored_as(block.id) == Stored::date && named) throw unlike_the_rest(entry);
    if (!family_.resembles(id)) {
      refuse_stray_id(entry, block);
      const bool title = !headed && !begun_;
      const bool long_enough =
          is_numbered(id) && id.size() > family_.typical().size() && !has_any_of(id, "-/.:");
      if (id.empty() || title || (!named && !(headed && long_enough))) return false;
      if (has_chinese(id) && !has_digit(id)) {  // a caption of the school's own, unless the list goes on
        if (begun_ && named && !doubt_) doubt_ = unlike_the_rest(entry);
        return false;
      }
      if (has_chinese(id) && columns(id) > 2 * std::ssize(family_.typical())) return false;
      if (!headed || !is_token(id) || !has_digit(id) || has_any_of(id, "-/.:")) throw unlike_the_rest(entry);
    }
    require_usable_id(id, row.number);
    if (family_.matches(family_.typical()) && id.size() != family_.typical().size()) {
      remark(row,
             tr("学号 {} 与其他学号（如 {}）长度不同，已照原样读入，请核对。",
                "the id {} differs in length from others, such as {}. It was taken as it stands: check it.",
                id, family_.typical()));
    }
    return true;
  }

  /// A student's row may hide more: in a block without headings, after a stray quote, or in a line of names.
  void look_for_others(const Entry& entry, const Block& block, bool headed) {
    const std::string_view name = entry.row.cell(block.name);
    if (has_part(name, "\n") && has_digit(name)) {
      throw InputError(
          {"这一行的姓名中有换行和数字，可能是多余的引号把后面的学生连了进来。请删去引号。",
           "This name holds line ends and digits: a stray quote may have taken in the next students. Remove it."},
          entry.row.number);
    }
    if (!headed && has_chinese(entry.id) && !has_digit(entry.id) && has_chinese(name) &&
        could_be_name(name)) {
      throw InputError(
          tr("这一行像是几个人的姓名：{}。请每行写一名学生。",
             "This looks like several names: {}. Put one student on each line.", row_excerpt(entry.row)),
          entry.row.number);
    }
    for (std::size_t k = 0; k < entry.cells.size(); ++k) {
      const std::string id = plain_id(entry.cells[k]);
      if (id == entry.id || id.size() < 6 || !family_.matches(id)) continue;
      if (!headed && k + 1 < entry.cells.size() && could_be_name(entry.cells[k + 1]) &&
          entry.cells[k + 1] != name) {
        throw InputError(
            tr("这一行像是有几名学生：{}。请每行写一名。",
               "This looks like several students: {}. Put one on each line.", row_excerpt(entry.row)),
            entry.row.number);
      }
      if (std::exchange(said_of_other_ids_, true)) continue;
      remark(entry.row,
             tr("{} 也像学号，但不在学号列中，这样的值都没有读入。若是另一些学生，请给那一列加上表头“学号”。",
                "{} looks like an id too, but is in another column, and no such value was read. "
                "If those are more students, head that column 'id'.",
                id));
    }
  }

  /// Throws if a row that is no student's has an id somewhere.
  void refuse_stray_id(const Entry& entry, const Block& block) const {
    for (const std::string_view cell : entry.cells) {
      const std::string id = longest_token(plain_id(cell));
      const bool may_be_year = id.size() < 6 && (!begun_ || id != plain_id(cell));
      if (!family_.matches(id) || may_be_year) continue;
      throw InputError(
          tr("{} 像是学号，却没有单独写在学号所在的 {} 列。请改正，或删去这一行。",
             "{} looks like an id, but does not stand alone in column {}. Correct or remove the row.", id,
             column_letters(block.id)),
          entry.row.number);
    }
  }

  static InputError lacks_id(const Entry& entry) {
    const std::string found = entry.id.empty() ? "" : " (" + excerpt(entry.id) + ")";
    return InputError(
        tr("“{}”没有学号{}。请补上，或删去这一行。", "'{}' has no id{}. Add one or remove the row.",
           entry.name.empty() ? row_excerpt(entry.row) : excerpt(entry.name), found),
        entry.row.number);
  }

  [[nodiscard]] InputError unlike_the_rest(const Entry& entry) const {
    return InputError(tr("“{}”不像其他学号，分不清这一行是不是学生：{}。请改正学号，或删去这一行。",
                         "'{}' is unlike the other ids, so this row may or may not be a student: {}. "
                         "Correct the id or remove the row.",
                         excerpt(entry.id), row_excerpt(entry.row)),
                      entry.row.number);
  }

  void remark(const WorksheetRow& row, Text text) {
    listed_.remarks.emplace_back(row.number, std::move(text));
  }

  IdFamily family_;
  std::vector<std::string> groups_;  ///< by block, the class last announced
  Listed listed_;
  std::optional<InputError> doubt_;  ///< about a row that is a footer only if no student follows it
  bool begun_ = false;
  bool said_of_other_ids_ = false;
};

}  // namespace

std::vector<std::string> ids_in(Rows rows, std::size_t column) {
  std::vector<std::string> ids;
  for (const WorksheetRow& row : rows) {
    if (!row.cell(column).empty() && !is_caption(filled_cells(row)[0]))
      ids.push_back(plain_id(row.cell(column)));
  }
  return ids;
}

Listed read_list(const std::vector<Section>& sections) { return ListReader(sections).finish(); }

void require_usable_id(const std::string& id, Int row) {
  if (is_scientific(id)) {
    throw InputError(tr("学号 {} 已被电子表格改成科学计数法，丢了数字。请把该列设为“文本”，重新输入或导出。",
                        "A spreadsheet has turned the id {} into scientific notation and lost digits. "
                        "Format the column as text, then enter or export it again.",
                        excerpt(id)),
                     row);
  }
  if (safe_file_name(id) == id) return;
  throw InputError(
      tr("学号“{}”不能用作文件名：不能含 / \\ : * ? \" < > |，不能以点开头或结尾，"
         "不能是 CON 之类的 Windows 设备名，至多 60 个字符。",
         "The id '{}' cannot name a file: it must not hold / \\ : * ? \" < > |, start or end with a dot, "
         "be a Windows device such as CON, or pass 60 characters.",
         excerpt(id)),
      row);
}

std::string row_excerpt(const WorksheetRow& row) {
  return excerpt(fmt::format("{}", fmt::join(filled_cells(row), " | ")));
}

}  // namespace dsdrill::roster
