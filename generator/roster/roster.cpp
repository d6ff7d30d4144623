// The rule by which a roster is read. docs/rosters.md gives it with examples.
//
//  1. Headings decide. A row that heads a column of ids holds for the rows beneath it, once for each such
//     column that stands side by side.
//  2. Without headings, the ids are the column whose cells resemble each other and differ from row to row,
//     and the names are the column of words that differ. If two columns fit either, the roster is refused.
//  3. A row is a student if its id resembles the others. Any other row is passed over and listed, unless it
//     could be a student's: then the roster is refused.
#include "generator/roster/roster.hpp"

#include <algorithm>
#include <unordered_map>

#include "common/lists.hpp"
#include "common/sheets/workbook.hpp"
#include "common/text/unicode.hpp"
#include "generator/roster/roster_columns.hpp"
#include "generator/roster/roster_headings.hpp"
#include "generator/roster/roster_pasted.hpp"

namespace dsdrill {
namespace roster {
namespace {

constexpr std::size_t largest_roster = 16 * megabyte;

/// An empty row, or one that only draws a table or a fence in Markdown.
bool says_nothing(const WorksheetRow& row) {
  return is_code_fence(row.cell(0)) || std::ranges::all_of(row.cells, [](const std::string& cell) {
           return folded(cell).find_first_not_of("-=:+|_ ") == absent;
         });
}

/// A worksheet, and how it is to be read.
struct Reading {
  Tab* tab;
  Text place;  ///< empty in a file of one table
  std::vector<Section> sections{};
  bool pasted = false;
};

/// Where a file system ignores case, ids that are equal in this form would share their files.
std::u32string caseless(std::string_view id) {
  std::u32string letters = to_u32(id);
  for (char32_t& c : letters) {
    const bool capital = (c >= U'À' && c <= U'Þ') || (c >= U'Α' && c <= U'Ω') || (c >= U'А' && c <= U'Я');
    c = capital ? c + 0x20 : to_lower(c);
  }
  return letters;
}

void find_unheaded(Reading& reading) {
  Worksheet& rows = reading.tab->rows;
  if (reading.tab->blank_parted || !has_numbered_column(rows)) {
    Worksheet lines = rows;
    for (WorksheetRow& line : lines) cut_line(line);
    reading.pasted = reading.tab->blank_parted || has_numbered_column(lines);
    if (reading.pasted) rows = std::move(lines);
  }
  for (WorksheetRow& row : rows) {  // a line typed in with another separator than the rest
    if (reading.pasted || row.cells.size() > 1) continue;
    WorksheetRow line = row;
    cut_line(line);
    if (line.cells.size() > 1 && is_numbered(line.cells[0])) row = std::move(line);
  }
  const WorksheetRow* names = name_headings(rows);
  if (names != nullptr && names->cells.size() == 1 && !has_numbered_column(rows)) {
    const auto at = static_cast<std::size_t>(names - rows.data());
    reading.sections = {{nullptr, Rows(rows).first(at), {}},
                        {names, Rows(rows).subspan(at + 1), {{.id = 0}}}};
  } else if (names != nullptr && !reading.pasted) {
    throw InputError({"表头中有姓名而没有学号。请把学号一列的表头改为“学号”或“id”。",
                      "The headings have a name but no id. Head the column of ids 'id' or '学号'."},
                     names->number);
  } else if (std::vector<Block> blocks = blocks_by_content(rows); !blocks.empty()) {
    reading.sections = {{nullptr, rows, std::move(blocks)}};
  }
}

Text columns_text(const Section& section) {
  Text all;
  const auto add = [&](const Text& role, std::size_t Block::* member) {
    std::vector<std::string> letters;
    for (const Block& block : section.blocks) {
      if (block.*member != absent) letters.push_back(column_letters(block.*member));
    }
    if (letters.empty()) return;
    const std::string heading =
        section.headings == nullptr ? "" : excerpt(section.headings->cell(section.blocks[0].*member));
    const Text one =
        tr("{}在 {} 列{}", "{} in column {}{}", role, Text(join(letters, "、"), join(letters, " and ")),
           heading.empty() ? Text() : tr("（{}）", " ({})", heading));
    all = all.empty() ? one : tr("{}，{}", "{}, {}", all, one);
  };
  add({"学号", "ids"}, &Block::id);
  add({"姓名", "names"}, &Block::name);
  add({"姓氏", "family names"}, &Block::family_name);
  add({"班级", "classes"}, &Block::group);
  return all;
}

class RosterReader {
 public:
  explicit RosterReader(std::vector<Tab>& tabs) {
    for (Tab& tab : tabs) std::erase_if(tab.rows, says_nothing);
    std::erase_if(tabs, [](const Tab& tab) { return tab.rows.empty(); });
    for (Tab& tab : tabs) {
      Text place = tab.name.empty() ? Text() : tr("工作表“{}”", "Sheet '{}'", excerpt(tab.name));
      if (place.empty() && tabs.size() > 1) place = tr("第 {} 个表格", "Table {}", readings_.size() + 1);
      if (tab.blank_parted) std::ranges::for_each(tab.rows, join_names);
      readings_.push_back({&tab, place, tab.hidden ? std::vector<Section>() : headed_sections(tab.rows)});
    }
  }

  Roster read() {
    std::vector<std::string> headed_ids;
    for (const Reading& reading : readings_) {
      for (const Section& section : reading.sections) {
        for (const Block& block : section.blocks) append(headed_ids, ids_in(section.rows, block.id));
      }
    }
    const IdFamily family(headed_ids);
    const bool numbered = std::ranges::any_of(readings_, [&](const Reading& reading) {
      return headed_ids.empty() && readings_.size() > 1 && has_numbered_column(reading.tab->rows);
    });
    for (Reading& reading : readings_) {
      // Beside a list of students, a worksheet without headings is one too only if it holds ids like theirs.
      const Worksheet& rows = reading.tab->rows;
      const bool listing =
          headed_ids.empty() ? !numbered || has_numbered_column(rows) : holds_ids(rows, family);
      try {
        if (reading.sections.empty() && !reading.tab->hidden && listing) find_unheaded(reading);
        take(reading);
      } catch (const InputError& error) {
        if (readings_.size() == 1) throw;
        throw InputError(tr("{}：{}", "{}: {}", reading.place, error.message()), error.line());
      }
    }
    return finish();
  }

 private:
  struct Seen {
    std::size_t paper;
    const Reading* reading;
    Int row;
  };

  static bool holds_ids(const Worksheet& rows, const IdFamily& family) {
    const auto has_id = [&](const WorksheetRow& row) {
      return std::ranges::any_of(row.cells,
                                 [&](const std::string& cell) { return family.matches(plain_id(cell)); });
    };
    return std::ranges::count_if(rows, has_id) * 2 >= std::ssize(rows);
  }

  [[nodiscard]] Text row_text(const Reading& reading, Int row) const {
    return readings_.size() == 1 ? tr("第 {} 行", "row {}", row)
                                 : tr("{}第 {} 行", "{}, row {}", reading.place, row);
  }

  void take(const Reading& reading) {
    const Tab& tab = *reading.tab;
    const Text place = reading.place.empty() ? Text("名单", "Roster") : reading.place;
    if (reading.sections.empty()) {
      remarks_.push_back(
          tr("{}：整表跳过，{}。", "{}: passed over, as {}.", place,
             tab.hidden ? Text("因为它是隐藏的", "it is hidden") : Text("其中没有学号", "it has no ids")));
      return;
    }
    Listed listed = read_list(reading.sections);
    const auto is_list = [](const Reading& one) { return !one.sections.empty(); };
    const bool named_for_class = has_part(tab.name, "班") ||
                                 (std::ranges::count_if(readings_, is_list) > 1 &&
                                  !lower(tab.name).starts_with("sheet") && !tab.name.starts_with("工作表"));
    for (Student& student : listed.students) {
      if (student.group.empty() && named_for_class) student.group = excerpt(tab.name);
      add(std::move(student), reading, listed);
    }
    const Text how = reading.pasted ? Text("按每行一名学生读取", "read as a student to a line")
                                    : columns_text(reading.sections.back());
    roster_.account.push_back(tr(
        "{}：{}；{}。", "{}: {}; {}.", place, how,
        Text(fmt::format("{} 人", listed.students.size()), counted(std::ssize(listed.students), "student"))));
    std::ranges::stable_sort(listed.remarks, {}, &std::pair<Int, Text>::first);
    for (const auto& [row, remark] : listed.remarks) {
      const Text said = tr("{}，{}", "{}: {}", row_text(reading, row), remark);
      remarks_.emplace_back(said.zh, capitalised(said.en));
    }
  }

  void add(Student student, const Reading& reading, Listed& listed) {
    const auto [found, fresh] =
        seen_.emplace(caseless(student.id), Seen{roster_.papers.size(), &reading, student.row});
    if (fresh) {
      roster_.papers.push_back({std::move(student.id), std::move(student.name), std::move(student.group)});
      return;
    }
    Set::Paper& first = roster_.papers[found->second.paper];
    const Text where = row_text(*found->second.reading, found->second.row);
    const bool same_name =
        replace_all(folded(first.name), " ", "") == replace_all(folded(student.name), " ", "");
    // Twice in one list without a name, an id is more likely mistyped than repeated.
    const bool nameless = first.name.empty() || student.name.empty();
    if (first.id != student.id || (nameless ? found->second.reading == &reading : !same_name)) {
      throw InputError(
          tr("学号 {} 与{}重复（不区分大小写）。请改正其中一个。",
             "The id {} repeats that of {} (letter case aside). Correct one of them.", student.id, where),
          student.row);
    }
    if (first.name.empty()) first.name = student.name;
    if (first.group.empty() || (!has_part(first.group, "班") && has_part(student.group, "班")))
      first.group = student.group;
    listed.remarks.emplace_back(
        student.row,
        tr("{} 已在{}出现，只算一人。", "{} is also in {}, and is counted once.", first.label(), where));
  }

  Roster finish() {
    const std::vector<Set::Paper>& papers = roster_.papers;
    if (papers.empty()) {
      throw InputError({"名单中没有学生。每行应有一个学号，可以再有姓名。",
                        "The roster has no students. Each row needs an id, and may have a name."});
    }
    if (std::ssize(papers) > most_papers)
      throw InputError(tr("学生过多：上限是 {} 人。", "Too many students: the limit is {}.", most_papers));
    roster_.account.push_back(papers.size() == 1
                                  ? tr("共 1 人：{}。", "1 student: {}.", papers[0].label())
                                  : tr("共 {} 人，从 {} 到 {}。", "{} students, from {} to {}.",
                                       papers.size(), papers.front().label(), papers.back().label()));
    append(roster_.account, std::move(remarks_));
    return std::move(roster_);
  }

  std::vector<Reading> readings_;
  std::unordered_map<std::u32string, Seen> seen_;
  std::vector<Text> remarks_;
  Roster roster_;
};

}  // namespace
}  // namespace roster

Roster parse_roster(std::string bytes) {
  std::vector<Tab> tabs = read_workbook(std::move(bytes));
  return roster::RosterReader(tabs).read();
}

Roster read_class_roster(const fs::path& file) {
  return naming_file(file.string(), [&] { return parse_roster(read_file(file, roster::largest_roster)); });
}

}  // namespace dsdrill
