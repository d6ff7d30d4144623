#include "grader/intake/sheet_file.hpp"

#include <algorithm>
#include <array>

#include "common/lists.hpp"
#include "common/sheets/csv.hpp"
#include "common/sheets/html.hpp"
#include "common/sheets/workbook.hpp"
#include "common/system/decode.hpp"
#include "common/system/files.hpp"
#include "common/text/unicode.hpp"
#include "grader/intake/slot_columns.hpp"
#include "problems/render/html.hpp"

namespace dsdrill {
namespace {

using namespace std::string_view_literals;

/// The step that makes a file readable, if it is of a kind that is not.
std::optional<Text> remedy_for(std::string_view bytes) {
  if (!foreign_format(bytes)) return std::nullopt;
  if (has_part(bytes, "application/vnd.oasis") || bytes.starts_with("\xD0\xCF\x11\xE0"))
    return Text("请另存为不带密码的 .docx 或 .xlsx。", "Save it as .docx or .xlsx, without a password.");
  for (const std::string_view mark : {"PK", "Rar!", "7z", "\x1F\x8B"}) {
    if (bytes.starts_with(mark))
      return Text("请先解压，再对解压出的文件夹评分。", "Unpack it, and grade the folder.");
  }
  return Text("请让学生改交答题卡，或手工评分后用 --marks 录入。",
              "Ask for the answer sheet, or mark it by hand and enter the points with --marks.");
}

bool is_page(std::string_view text) {
  constexpr std::size_t head = 300;
  const std::string start = lower(trim(text).substr(0, head));
  constexpr std::array tags{"<!doctype", "<html", "<body", "<meta", "<p>", "<p ", "<div", "<table",
                            "<ol",       "<ul",   "<pre",  "<span", "<h1", "<h2", "<h3"};
  return start.starts_with('<')
             ? std::ranges::any_of(tags, [&](std::string_view tag) { return has_part(start, tag); })
             : has_part(start, "<br") && std::ranges::count(trim(text), '\n') < 2;
}

/// A quick test, since most texts are sheets: whether a line near the top has cells, and one heads the
/// students.
bool may_be_delimited(std::string_view text) {
  for (Int row = 0; row < rows_above_headings && !text.empty(); ++row) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    if (line.starts_with('#') || !(has_any_of(trim(line), ",;\t|") || has_part(line, "，"))) continue;
    const std::string lowered = lower(line);
    for (const std::string_view word : {"学号", "姓名", "student", "name", "id"}) {
      if (has_part(lowered, word)) return true;
    }
  }
  return false;
}

FileContent rows_of(const std::vector<Tab>& tabs, const Outline& outline) {
  FileContent content;
  for (const Tab& tab : tabs) {
    const std::optional<SlotColumns> columns = tab.hidden ? std::nullopt : find_slot_columns(tab, outline);
    if (!columns) {
      if (!tab.rows.empty()) content.warnings.push_back(tab_passed_over(tab));
      continue;
    }
    append(content.warnings, columns->titles);
    append(content.warnings, columns->warnings);
    for (const WorksheetRow* listed : columns->rows) {
      const WorksheetRow& row = *listed;
      if (row.cells.size() == 1 && is_code_fence(row.cell(0))) continue;
      content.rows.push_back({row_place(tabs, tab, row), columns->sheet_in(row, tab.name.empty()),
                              date_in(row.cell(columns->date)), columns->overflow_in(row, tab.name.empty())});
    }
  }
  return content;
}

/// A class's rows, or else one student's own table of answers.
FileContent read_spreadsheet(std::string bytes, const Outline& outline) {
  const std::vector<Tab> tabs = read_workbook(std::move(bytes));
  if (FileContent content = rows_of(tabs, outline); !content.rows.empty()) return content;
  std::string text;
  for (const Tab& tab : tabs) {
    if (!tab.hidden) text += table_text(mapped(tab.rows, &WorksheetRow::cells));
  }
  return {
      {within_limit(std::move(text), largest_sheet)},
      {},
      {{"没有“学号”和 q1、q2 等列标题，按一名学生的答卷读取。数字可能已被电子表格改动（01123 变成 1123），请核对。",
        "It has no headings such as student, q1 and q2, and was read as one student's sheet. Check its numbers: a spreadsheet makes 1123 of 01123."}}};
}

/// The paper that is exported to Word has no slots, so its answers cannot be told from its questions.
FileContent unless_printed_paper(DocumentText document) {
  for (const std::string_view line : split(document.text, '\n')) {
    const bool is_byline =
        (has_part(line, " · 共 ") && has_part(line, " 题 · 满分 ")) ||
        (has_part(line, " · ") && (has_part(line, " questions · ") || has_part(line, " question · ")));
    if (!is_byline || has_part(document.text, "q1:")) continue;
    throw InputError(
        {"这是用于打印的 Word 试卷，无法把其中的答案与题目分开。请手工评分后用 --marks 录入，或让学生改交答题卡。",
         "This is the Word paper, which is made for printing: its answers cannot be told from its questions. "
         "Mark it by hand and enter the points with --marks, or ask for the answer sheet."});
  }
  return {std::move(document)};
}

FileContent read_text(std::string text, const Outline& outline) {
  if (is_page(text)) {
    if (has_part(text, html::signature)) {
      throw NoSheet(
          {"这是试卷的网页本身，其中没有答案。请让学生在网页上点保存按钮，交所得的 .yaml 文件。",
           "This is the paper's own web page, which holds no answers. Ask for the .yaml file that its save button makes."});
    }
    FileContent content = has_part(text, "<table") ? rows_of(html_tabs(text), outline) : FileContent{};
    return content.rows.size() > 1 ? content : FileContent{html_text(text)};
  }
  if (may_be_delimited(text)) {
    std::vector<Tab> tabs;
    try {
      tabs.push_back(read_delimited(text));
    } catch (const InputError&) {
      // A sheet may have a stray quote, but a table with one would lose rows.
      if (find_slot_columns(read_delimited(replace_all(text, "\"", "")), outline)) throw;
    }
    if (FileContent content = rows_of(tabs, outline); !content.rows.empty()) return content;
  }
  return {{within_limit(std::move(text), largest_sheet)}};
}

}  // namespace

FileContent read_content(std::string bytes, const Outline& outline) {
  const bool is_word = bytes.starts_with("PK\3\4") && has_part(bytes, "word/document");
  const bool is_rtf = bytes.starts_with("{\\rtf");
  const bool is_spreadsheet = !is_word && !has_part(bytes, "W\0o\0r\0d\0D\0o\0c\0"sv) && is_workbook(bytes);
  if (!is_word && !is_rtf && !is_spreadsheet && !is_page(bytes)) {
    if (const auto remedy = remedy_for(bytes))
      throw InputError(tr("这是{}，无法从中读取答案。", "This is {}, from which no answers can be read.",
                          *foreign_format(bytes))
                           .then(*remedy));
  }
  bytes = within_limit(std::move(bytes), largest_document);
  if (is_word) return unless_printed_paper(docx_text(std::move(bytes)));
  if (is_rtf) return unless_printed_paper(rtf_text(bytes));
  return is_spreadsheet ? read_spreadsheet(std::move(bytes), outline)
                        : read_text(decode_markup(bytes), outline);
}

bool is_receipt(std::string_view text) {
  return (text.starts_with("Name: ") && has_part(text, "\nAssignment: ") &&
          has_part(text, "\nDate Submitted: ")) ||
         ((text.starts_with("名称") || text.starts_with("姓名")) && has_part(text, "\n作业") &&
          has_part(text, "\n提交日期"));
}

}  // namespace dsdrill
