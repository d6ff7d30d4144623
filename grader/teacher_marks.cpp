#include "grader/teacher_marks.hpp"

#include <algorithm>
#include <map>

#include "common/lists.hpp"
#include "common/sheets/workbook.hpp"
#include "common/system/decode.hpp"
#include "common/text/unicode.hpp"
#include "grader/intake/sheet_file.hpp"
#include "grader/intake/slot_columns.hpp"

namespace dsdrill {
namespace {

struct MarksRow {
  std::string place;  ///< the file and the row
  Sheet cells;
  Text fault;
};

std::vector<MarksRow> marks_rows(const fs::path& file, const std::string& name, const Outline& outline,
                                 std::vector<Text>& warnings) {
  const std::vector<Tab> tabs = read_workbook(read_file(file, largest_document));
  std::vector<MarksRow> rows;
  bool headed = false;
  for (const Tab& tab : tabs) {
    const std::optional<SlotColumns> columns = tab.hidden ? std::nullopt : find_slot_columns(tab, outline);
    if (!columns) {
      if (tabs.size() > 1 && !tab.rows.empty()) warnings.push_back(about_file(name, tab_passed_over(tab)));
      continue;
    }
    headed = true;
    for (const Text& warning : columns->warnings) warnings.push_back(about_file(name, warning));
    for (const WorksheetRow* row : columns->rows) {
      Sheet cells = columns->sheet_in(*row, tab.name.empty());
      std::erase_if(cells.answers, [](const Sheet::Written& cell) { return cell.value.text.empty(); });
      const std::string place = name + row_place(tabs, tab, *row);
      Text fault = columns->overflow_in(*row, tab.name.empty());
      if (fault.empty() && !cells.remarks.empty())
        warnings.push_back(about_file(place, unread_note(cells.remarks)));
      if (!cells.answers.empty() || !fault.empty())
        rows.push_back({place, std::move(cells), std::move(fault)});
    }
  }
  if (headed) return rows;
  throw InputError(
      {"没有找到列标题。分数表要有“学号”一列，以及 q1、q2 等各题的列。",
       "No headings were found. A sheet of points needs a column headed student, and one for each question: q1, q2 and so on."});
}

double points_in(const Sheet::Written& cell, double most) {
  std::string text = folded(cell.value.text);
  if (text.ends_with("分")) text = trim(text.substr(0, text.size() - std::string_view("分").size()));
  std::ranges::replace(text, ',', '.');
  const std::optional<double> points =
      cell.place == Sheet::Place::date_cell ? std::nullopt : parse_decimal(text);
  if (!points || !(*points >= 0)) {
    throw InputError(tr("{} 的“{}”不是分数。", "'{1}' for {0} is not a number of points.", cell.slot,
                        excerpt(cell.value.text)));
  }
  // A third of 10 points is shown as 3.33, and two thirds as 6.67.
  if (*points == hundredths(most)) return most;
  if (*points <= most) return *points;
  throw InputError(tr("{} 的 {} 分超过了满分 {}。", "{} has {} points, but is worth only {}.", cell.slot,
                      text, decimal(most)));
}

/// The points of a whole question are shared equally by its parts.
void enter_cell(Submission& submission, const Sheet::Written& cell) {
  std::vector<GradedPart*> parts;
  for (GradedPart& part : submission.parts) {
    if (part.slot == cell.slot || fmt::format("q{}", part.question + 1) == cell.slot) parts.push_back(&part);
  }
  if (parts.empty()) throw InputError(tr("本卷没有 {}。", "The paper has no slot {}.", cell.slot));
  const double most = sum(parts, &GradedPart::max);
  if (most == 0) return;  // it is void
  const double share = points_in(cell, most) / most;
  for (GradedPart* part : parts) {
    part->score = share * part->max;
    part->verdict = share == 1 ? Verdict::correct : (share == 0 ? Verdict::wrong : Verdict::partial);
    part->by_teacher = true;
    part->deduction.clear();
    if (share < 1) continue;
    // What the teacher has accepted shows no mistake, and no sign of copying.
    part->mistake = nullptr;
    part->certain = false;
    part->feedback.clear();
    part->caret.clear();
    part->chance = 1;
  }
}

class MarksClerk {
 public:
  MarksClerk(Grades& grades, const Examiner& examiner) : grades_(grades), examiner_(examiner) {
    for (std::size_t k = 0; k < grades.submissions.size(); ++k)
      places_[lower(grades.submissions[k].label())] = k;
  }

  void enter(const std::vector<MarksRow>& rows) {
    std::vector<std::pair<const MarksRow*, std::string>> known;
    std::map<std::pair<std::string, std::string>, std::vector<std::pair<const MarksRow*, std::string>>> given;
    for (const MarksRow& row : rows) {
      refusing(row, [&] {
        if (!row.fault.empty()) throw InputError(row.fault);
        const std::string student = known.emplace_back(&row, student_in(row.cells)).second;
        for (const Sheet::Written& cell : row.cells.answers) {
          auto& values = given[{student, cell.slot}];
          if (values.empty() || (values.size() == 1 && values[0].second != cell.value.text))
            values.emplace_back(&row, cell.value.text);
        }
      });
    }
    for (const auto& entry : known) {
      const MarksRow& row = *entry.first;
      refusing(row, [&] {
        for (const Sheet::Written& cell : row.cells.answers) {
          const auto& values = given[{entry.second, cell.slot}];
          if (values.size() == 1) continue;
          throw InputError(tr("该生的 {} 有两个不同的分数（另见 {}）。",
                              "This student has two different marks for {} (see also {}).", cell.slot,
                              values[values[0].first == &row ? 1 : 0].first->place));
        }
        enter_row(row, entry.second);
      });
    }
  }

 private:
  template <class Step>
  void refusing(const MarksRow& row, const Step& step) {
    try {
      step();
    } catch (const InputError& error) {
      grades_.problems.push_back(
          {row.place, Text(error.message())
                          .then({"这一行的分数都未录入。", "None of this row's points were entered."})});
    }
  }

  /// As a submission's label, in lower case.
  [[nodiscard]] std::string student_in(const Sheet& cells) const {
    const Set& set = examiner_.set();
    const std::string& label = cells.student.empty() ? cells.name : cells.student;
    if (set.roster && examiner_.index().sender_of(cells, "")) {
      Sheet identity;
      identity.student = cells.student;
      identity.name = cells.name;
      return lower(set.papers[examiner_.index().paper_of(identity, "")].id);
    }
    if (!set.roster && (places_.contains(lower(label)) || examiner_.index().find(label))) return lower(label);
    throw InputError(set.roster ? tr("名单中没有学生“{}”。", "The roster has no student '{}'.", label)
                                : tr("没有“{}”的答卷或试卷。",
                                     "There is no sheet of student '{}', and no such paper.", label));
  }

  void enter_row(const MarksRow& row, const std::string& student) {
    const auto place = places_.find(student);
    Submission submission = place != places_.end() ? grades_.submissions[place->second]
                                                   : examiner_.on_paper(*examiner_.index().find(student));
    for (const Sheet::Written& cell : row.cells.answers) enter_cell(submission, cell);
    if (place != places_.end()) {
      grades_.submissions[place->second] = std::move(submission);
      return;
    }
    submission.file = row.place;
    if (submission.name.empty()) submission.name = row.cells.name;
    places_[student] = grades_.submissions.size();
    grades_.submissions.push_back(std::move(submission));
  }

  Grades& grades_;
  const Examiner& examiner_;
  std::map<std::string, std::size_t> places_;  ///< of the submissions, by their labels in lower case
};

}  // namespace

void enter_marks(Grades& grades, const fs::path& file, const Examiner& examiner) {
  const std::string name = decode_line(file.generic_string());
  const auto rows =
      naming_file(name, [&] { return marks_rows(file, name, examiner.outline(), grades.warnings); });
  MarksClerk(grades, examiner).enter(rows);
}

}  // namespace dsdrill
