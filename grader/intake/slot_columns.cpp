#include "grader/intake/slot_columns.hpp"

#include <algorithm>
#include <array>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "grader/sheet/sheet_key.hpp"

namespace dsdrill {
namespace {

struct ColumnHeading {
  enum class Of { student, name, paper, date, group, slot, number, other };
  Of of = Of::other;
  std::string slot{};
  bool numbered = false;  ///< as a survey numbers all that it asks, the student's id too
};

ColumnHeading::Of heading_subject(std::string_view heading) {
  using Of = ColumnHeading::Of;
  constexpr Int longest_heading = 40;
  std::string text = as_keyword(heading);
  if (columns(text) > longest_heading || has_digit(text)) return Of::other;
  if (has_part(text, "学号") || has_part(text, "工号")) return Of::student;
  if (has_part(text, "姓名") || has_part(text, "名字")) return Of::name;
  if (has_part(text, "班级")) return Of::group;
  if (has_part(text, "提交") && has_part(text, "时间")) return Of::date;
  std::erase_if(text, [](char c) { return is_among(c, U" _-.:?*#"); });
  if (text.starts_with("your")) text.erase(0, 4);
  if (contains(std::array{"student", "studentid", "id", "studentnumber", "studentno", "idnumber"}, text))
    return Of::student;
  if (contains(std::array{"name", "studentname", "fullname"}, text)) return Of::name;
  if (contains(std::array{"paper", "试卷", "试卷号"}, text)) return Of::paper;
  if (contains(std::array{"timestamp", "submitted", "completiontime", "时间戳记"}, text)) return Of::date;
  return text == "class" ? Of::group : Of::other;
}

/// "q2(a)" and "2、(a) ..." are q2a.
std::string heading_slot(const SheetKey& key) {
  const std::string rest = as_keyword(key.rest);
  const bool has_letter =
      is_digit(key.name.back()) && rest.size() >= 3 && rest[0] == '(' && is_letter(rest[1]) && rest[2] == ')';
  return has_letter ? key.name + rest[1] : key.name;
}

ColumnHeading read_heading(std::string_view cell) {
  using Of = ColumnHeading::Of;
  const std::string with_colon = std::string(cell) + ":";
  std::optional<SheetKey> key = read_sheet_key(cell);
  if (!key) key = read_sheet_key(with_colon);
  if (!key || !key->is_numbered()) return {heading_subject(cell)};
  if (key->type == SheetKey::Type::slot) return {Of::slot, heading_slot(*key)};
  if (const auto inner = read_sheet_key(key->rest); inner && inner->type == SheetKey::Type::slot)
    return {Of::slot, heading_slot(*inner)};
  const Of subject = heading_subject(key->rest);
  return {subject == Of::other ? Of::number : subject, heading_slot(*key), true};
}

/// A survey that asks for the id first numbers its questions from 2 or 3, so only their order tells.
void number_in_order(SlotColumns& columns, const WorksheetRow& headings, const Outline& outline) {
  const bool by_slot = columns.slots.size() == outline.slots.size();
  if (!by_slot && std::ssize(columns.slots) != outline.questions) {
    throw InputError(
        tr("学号等列也带编号，而其余 {} 个带编号的列与这套题的 {} 道题对不上。请把各题的列标题改成 q1、q2……",
           "The id's or name's column is numbered too, and the other {} numbered columns do not match the set's {} questions. Head them q1, q2 and so on.",
           columns.slots.size(), outline.questions),
        headings.number);
  }
  for (std::size_t k = 0; k < columns.slots.size(); ++k)
    columns.slots[k].slot = by_slot ? outline.slots[k] : fmt::format("q{}", k + 1);
  columns.warnings.push_back(tr("各列按顺序对应各题：“{}”是 {}，依此类推。",
                                "The columns were taken in order: '{}' is {}, and so on.",
                                excerpt(headings.cell(columns.slots[0].index)), columns.slots[0].slot));
}

std::optional<SlotColumns> columns_under(const WorksheetRow& row, const Outline& outline) {
  using Of = ColumnHeading::Of;
  const std::vector<ColumnHeading> headings =
      mapped(row.cells, [](const std::string& cell) { return read_heading(trim(cell)); });
  const bool has_slots = contains(headings, Of::slot, &ColumnHeading::of);
  const bool is_survey = std::ranges::any_of(
      headings, [](const ColumnHeading& heading) { return heading.numbered && heading.of != Of::number; });
  SlotColumns columns;
  std::vector<std::string> others;
  bool shifted = false;
  bool after_identity = false;
  for (std::size_t k = 0; k < headings.size(); ++k) {
    const auto& [of, slot, numbered] = headings[k];
    // A form's own "ID" column counts its responses, so a fuller heading wins.
    const bool replaces_id = columns.student != absent && as_keyword(row.cell(columns.student)) == "id";
    if (of == Of::slot || (of == Of::number && !(has_slots && is_survey))) {
      columns.slots.push_back({k, slot});
      shifted = shifted || (of == Of::number && after_identity);
    } else if (of == Of::student && (columns.student == absent || replaces_id)) {
      columns.student = k;
    } else if (of == Of::name && columns.name == absent) {
      columns.name = k;
    } else if (of == Of::paper || of == Of::date) {
      (of == Of::paper ? columns.paper : columns.date) = k;
    } else if (of != Of::group && !row.cell(k).empty()) {
      others.push_back(excerpt(row.cell(k), 20));
    }
    columns.headed.push_back(!row.cell(k).empty());
    after_identity = after_identity || (numbered && of != Of::number);
  }
  if (columns.slots.empty() || (columns.student == absent && columns.name == absent)) return std::nullopt;
  if (shifted) number_in_order(columns, row, outline);
  if (!others.empty())
    columns.warnings.push_back(tr("未读取的列：{}", "Columns that were not read: {}", join(others, ", ")));
  return columns;
}

/// Sorting a table with its headings puts students above them.
void take_rows(SlotColumns& columns, const Worksheet& rows, std::size_t headings) {
  for (std::size_t k = 0; k < rows.size(); ++k) {
    const WorksheetRow& row = rows[k];
    const auto is_filled = [&](const SlotColumns::Column& slot) { return !row.cell(slot.index).empty(); };
    if (k == headings) continue;
    if (k > headings ||
        (has_digit(row.cell(columns.student)) && std::ranges::any_of(columns.slots, is_filled))) {
      columns.rows.push_back(&row);
    } else if (!is_code_fence(row.cell(0))) {
      const auto filled =
          std::ranges::count_if(row.cells, [](const std::string& cell) { return !cell.empty(); });
      (filled == 1 ? columns.titles : columns.warnings)
          .push_back(tr("第 {} 行在列标题上方，未读取：{}",
                        "Row {} is above the headings, and was not read: {}", row.number,
                        excerpt(trim(join(row.cells, " ")))));
    }
  }
}

std::vector<Int> numbers_in(std::string_view text) {
  std::vector<Int> numbers;
  for (std::size_t at = text.find_first_of("0123456789"); at != absent;
       at = text.find_first_of("0123456789", at)) {
    const std::string_view digits = text.substr(at, text.find_first_not_of("0123456789", at) - at);
    numbers.push_back(parse_int(digits).value_or(-1));
    at += digits.size();
  }
  return numbers;
}

/// "3月5日", "5-Mar" or "2026/3/5", as a spreadsheet writes 3/5 into a CSV file, in the form of a date cell.
std::optional<std::string> shown_date(std::string_view cell) {
  constexpr std::array months{"-Jan", "-Feb", "-Mar", "-Apr", "-May", "-Jun",
                              "-Jul", "-Aug", "-Sep", "-Oct", "-Nov", "-Dec"};
  const std::vector<Int> numbers = numbers_in(cell);
  if (numbers.size() == 2 && has_part(cell, "月") && cell.ends_with("日"))
    return fmt::format("{:02}-{:02}", numbers[0], numbers[1]);
  for (std::size_t k = 0; k < months.size(); ++k) {
    if (numbers.size() == 1 && cell.ends_with(months.at(k)))
      return fmt::format("{:02}-{:02}", k + 1, numbers[0]);
  }
  const std::string date = numbers.size() == 3 && !has_any_of(cell, " ,") ? date_in(cell) : "";
  return date.empty() ? std::nullopt : std::optional(date.substr(0, date.find(' ')));
}

}  // namespace

Text SlotColumns::overflow_in(const WorksheetRow& row, bool is_text_file) const {
  for (std::size_t k = headed.size(); is_text_file && k < row.cells.size(); ++k) {
    if (row.cell(k).empty()) continue;
    return tr(
        "这一行比列标题多出了单元格（{} 列的“{}”），各列可能已经错位。请给含逗号的内容加上引号，或给那一列加上标题。",
        "This row runs past the headings ('{1}' in column {0}), so its cells may have moved. "
        "Put quotes round a cell that holds commas, or give that column a heading.",
        column_letters(k), excerpt(row.cell(k)));
  }
  return {};
}

Sheet SlotColumns::sheet_in(const WorksheetRow& row, bool is_text_file) const {
  Sheet sheet;
  sheet.set_field("student", {std::string(row.cell(student))}, row.number);
  sheet.set_field("name", {std::string(row.cell(name))}, row.number);
  sheet.set_field("paper", {std::string(row.cell(paper))}, row.number);
  for (const auto& [index, slot] : slots) {
    Sheet::Written written{slot, {std::string(row.cell(index))}, row.number};
    std::string& text = written.value.text;
    if (text == "(空)" || text == "(跳过)") text.clear();
    text = replace_all(text, "┋", "\n");  // between the blanks of a survey's question
    // #NAME? and the like would be a blank answer with a comment.
    if (text.starts_with('#')) sheet.remarks.push_back({text, row.number});
    const auto date = is_text_file ? shown_date(text) : std::nullopt;
    if (date || row.stored_as(index) == Stored::date) {
      text = date.value_or(text);
      written.place = Sheet::Place::date_cell;
    } else if (row.stored_as(index) == Stored::number ||
               (is_text_file && text.find_first_not_of("0123456789.E+-") == absent)) {
      written.place = Sheet::Place::number_cell;
    }
    sheet.add_answer(std::move(written));
  }
  for (std::size_t k = 0; k < row.cells.size(); ++k) {
    if ((k >= headed.size() || !headed[k]) && !row.cell(k).empty())
      sheet.remarks.push_back({std::string(row.cell(k)), row.number});
  }
  return sheet;
}

std::optional<SlotColumns> find_slot_columns(const Tab& tab, const Outline& outline) {
  if (tab.blank_parted) return std::nullopt;
  for (std::size_t k = 0; k < std::min<std::size_t>(tab.rows.size(), rows_above_headings); ++k) {
    if (auto columns = columns_under(tab.rows[k], outline)) {
      take_rows(*columns, tab.rows, k);
      return columns;
    }
  }
  return std::nullopt;
}

std::string row_place(const std::vector<Tab>& tabs, const Tab& tab, const WorksheetRow& row) {
  return fmt::format("{}:{}", tabs.size() > 1 && !tab.name.empty() ? ":" + printable(tab.name) : "",
                     row.number);
}

Text tab_passed_over(const Tab& tab) {
  return tr("工作表“{}”是隐藏的，或没有“学号”和 q1 这样的列标题，未读取。",
            "The worksheet '{}' is hidden or has no headings such as student and q1, and was not read.",
            excerpt(tab.name));
}

std::string date_in(std::string_view text) {
  const std::vector<Int> numbers = numbers_in(text);
  for (std::size_t k = 0; k + 2 < numbers.size(); ++k) {
    const auto within = [&](std::size_t after, Int low, Int high) {
      return k + after < numbers.size() && numbers[k + after] >= low && numbers[k + after] <= high;
    };
    if (!within(0, 2000, 2099) || !within(1, 1, 12) || !within(2, 1, 31)) continue;
    const bool timed = within(3, 0, 23) && within(4, 0, 59);
    const bool afternoon = has_part(text, " PM") || has_part(text, "下午");
    const Int hour = !timed ? 0 : (afternoon ? numbers[k + 3] % 12 + 12 : numbers[k + 3]);
    return fmt::format("{}-{:02}-{:02} {:02}:{:02}:{:02}", numbers[k], numbers[k + 1], numbers[k + 2], hour,
                       timed ? numbers[k + 4] : 0, timed && within(5, 0, 59) ? numbers[k + 5] : 0);
  }
  return "";
}

}  // namespace dsdrill
