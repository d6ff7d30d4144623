#include "grader/report/gradebook.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/sheets/csv.hpp"

namespace dsdrill {
namespace {

using XlsxRow = std::vector<XlsxCell>;

XlsxCell heading_cell(const Text& text, Lang lang) { return {text.in(lang), XlsxCell::Look::heading}; }

bool has_classes(const std::vector<GradebookRow>& rows) {
  return std::ranges::any_of(rows, [](const GradebookRow& row) { return !row.group.empty(); });
}

/// One for each question, then the total.
XlsxRow score_cells(const Set& set, const Submission* submission, Lang lang) {
  XlsxRow cells(set.questions.size() + 1);
  if (submission == nullptr) return cells;
  for (Int question = 0; question < std::ssize(set.questions); ++question) {
    cells[question] = is_unmarked(*submission, question)
                          ? XlsxCell{std::string(verdict_phrase(Verdict::unmarked).in(lang))}
                          : XlsxCell{hundredths(submission->score_of(question))};
  }
  if (submission->unmarked() == 0) cells.back().value = hundredths(submission->score());
  return cells;
}

}  // namespace

std::vector<GradebookRow> gradebook_rows(const Set& set, const Grades& grades) {
  std::vector<GradebookRow> rows;
  if (!set.roster) {
    for (const Submission& one : grades.submissions) rows.push_back({one.label(), one.name, &one});
    return rows;
  }
  for (const Set::Paper& paper : set.papers) rows.push_back({paper.id, paper.name, nullptr, paper.group});
  for (const std::size_t paper : grades.unreadable) rows[paper].unreadable = true;
  for (const Submission& one : grades.submissions)
    rows[one.paper] = GradebookRow{one.label(), one.name, &one, set.papers[one.paper].group};
  return rows;
}

bool is_unmarked(const Submission& submission, Int question) {
  return contains(submission.parts_of(question), Verdict::unmarked, &GradedPart::verdict);
}

Text row_status(const GradebookRow& row) {
  if (row.submission == nullptr) return row.unreadable ? Text(unreadable_status) : Text("未交", "missing");
  std::vector<std::string> waiting;
  for (const GradedPart& part : row.submission->parts) {
    if (part.verdict == Verdict::unmarked) waiting.push_back(part.slot);
  }
  if (waiting.empty()) return {};
  return tr("{}：{}（已得 {} 分）", "{}: {} ({} so far)", verdict_phrase(Verdict::unmarked),
            join(waiting, " "), decimal(row.submission->score()));
}

XlsxSheet gradebook_sheet(const Set& set, const std::vector<GradebookRow>& rows, Lang lang) {
  const bool classes = has_classes(rows);
  const bool statuses = std::ranges::any_of(rows, [](const GradebookRow& row) {
    return row.submission == nullptr ? row.unreadable : row.submission->unmarked() > 0;
  });
  XlsxRow headings{heading_cell({"学号", "student"}, lang), heading_cell({"姓名", "name"}, lang)};
  for (std::size_t k = 1; k <= set.questions.size(); ++k)
    headings.push_back(heading_cell(tr("第{}题", "q{}", k), lang));
  headings.push_back(heading_cell({"总分", "total"}, lang));
  if (classes) headings.push_back(heading_cell({"班级", "class"}, lang));
  if (statuses) headings.push_back(heading_cell({"状态", "status"}, lang));

  XlsxSheet sheet{.name = Text("成绩册", "gradebook").in(lang),
                  .rows = {headings},
                  .frozen_rows = 1,
                  .frozen_columns = 2};
  for (const GradebookRow& row : rows) {
    XlsxRow cells{XlsxCell{row.student}, XlsxCell{row.name}};
    append(cells, score_cells(set, row.submission, lang));
    if (classes) cells.push_back({row.group});
    if (statuses) cells.push_back({row_status(row).in(lang)});
    sheet.rows.push_back(std::move(cells));
  }
  return sheet;
}

std::string gradebook_csv(const Set& set, const std::vector<GradebookRow>& rows) {
  const auto written = [](const XlsxCell& cell) {
    if (const auto* number = std::get_if<double>(&cell.value)) return decimal(*number);
    const auto* text = std::get_if<std::string>(&cell.value);
    return text == nullptr ? std::string() : csv_text(*text);
  };
  std::string csv = "\ufeff";  // without the mark, Excel takes it for GBK
  const XlsxSheet sheet = gradebook_sheet(set, rows, Lang::en);
  for (const XlsxRow& row : sheet.rows) csv += join(mapped(row, written), ",") + "\r\n";
  return csv;
}

XlsxSheet marks_sheet(const Set& set, const std::vector<GradebookRow>& rows, Lang lang) {
  const bool classes = has_classes(rows);
  XlsxRow headings{heading_cell({"学号", "student"}, lang), heading_cell({"姓名", "name"}, lang)};
  if (classes) headings.push_back(heading_cell({"班级", "class"}, lang));
  const auto names = static_cast<std::ptrdiff_t>(headings.size());
  const Text advice("填入得分，保存后再运行 grade。留空则不改。",
                    "Enter points, save, and grade again. An empty cell changes nothing.");
  XlsxSheet sheet{.name = Text("登分表", "marks").in(lang), .frozen_rows = 2, .frozen_columns = 2};
  for (std::size_t k = 0; k < set.questions.size(); ++k) {
    sheet.bounds.push_back({headings.size(), set.questions[k].points});
    headings.push_back(
        heading_cell(tr("q{} ({}分)", "q{} ({})", k + 1, decimal(set.questions[k].points)), lang));
  }
  sheet.rows.push_back({XlsxCell{advice.in(lang), XlsxCell::Look::note}});
  sheet.rows.push_back(headings);
  std::vector<GradebookRow> listed = rows;
  if (rows.empty()) {  // numbered papers, to be marked by hand
    for (const Set::Paper& paper : set.papers) listed.push_back({paper.id, paper.name, nullptr});
  }
  for (const GradebookRow& row : listed) {
    XlsxRow cells{XlsxCell{row.student}, XlsxCell{row.name}, XlsxCell{row.group}};
    cells.erase(cells.begin() + names, cells.end());
    for (Int question = 0; question < std::ssize(set.questions); ++question) {
      const bool wanted = row.submission != nullptr && is_unmarked(*row.submission, question);
      cells.push_back({.look = wanted ? XlsxCell::Look::entry : XlsxCell::Look::box});
    }
    sheet.rows.push_back(std::move(cells));
  }
  return sheet;
}

}  // namespace dsdrill
