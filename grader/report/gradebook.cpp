#include "grader/report/gradebook.hpp"

#include <xlsxwriter.h>

#include "common/sheets/csv.hpp"
#include "common/sheets/zip.hpp"

namespace dsdrill {
namespace {

std::vector<std::string> headings(const Set& set) {
  std::vector<std::string> all{"student", "name"};
  for (std::size_t k = 1; k <= set.questions.size(); ++k) all.push_back(fmt::format("q{}", k));
  all.emplace_back("total");
  return all;
}

/// One for each question, then the total.
std::vector<double> scores(const Set& set, const Submission& submission) {
  std::vector<double> all;
  for (Int question = 0; question < std::ssize(set.questions); ++question)
    all.push_back(hundredths(submission.score_of(question)));
  all.push_back(hundredths(submission.score()));
  return all;
}

bool is_whole_workbook(const fs::path& file) {
  try {
    const auto archive = ZipArchive::open(file);
    for (std::size_t part = 0; part < archive->names().size(); ++part) {
      // A part is whole if it ends by closing the element that follows its declaration.
      const std::string xml = archive->read(part, SIZE_MAX - 1);
      const std::size_t root = xml.find('<', 1) + 1;
      if (root == 0 ||
          !trim(xml).ends_with("</" + xml.substr(root, xml.find_first_of(" >", root) - root) + ">"))
        return false;
    }
    return true;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

std::vector<GradebookRow> gradebook_rows(const Set& set, const Grades& grades) {
  std::vector<GradebookRow> rows;
  for (std::size_t k = 0; set.roster && k < set.papers.size(); ++k)
    rows.push_back({set.papers[k].id, set.papers[k].name, nullptr});
  for (const Submission& submission : grades.submissions) {
    (set.roster ? rows[submission.paper] : rows.emplace_back()) = {submission.label(), submission.name,
                                                                   &submission};
  }
  return rows;
}

std::string gradebook_csv(const Set& set, const std::vector<GradebookRow>& rows) {
  std::string csv = "\ufeff" + join(headings(set), ",") + "\r\n";  // without the mark, Excel takes it for GBK
  for (const auto& [student, name, submission] : rows) {
    csv += csv_text(student) + "," + csv_text(name);
    if (submission == nullptr) {
      csv.append(set.questions.size() + 1, ',');
    } else {
      for (const double score : scores(set, *submission)) csv += "," + decimal(score);
    }
    csv += "\r\n";
  }
  return csv;
}

void write_gradebook_xlsx(const fs::path& file, const Set& set, const std::vector<GradebookRow>& rows) {
  const auto failure = [](std::string_view cause) {
    return InputError(tr("无法写入 gradebook.xlsx：{}", "Cannot write gradebook.xlsx: {}", cause));
  };
  std::string scratch = file.parent_path().string();
  lxw_workbook_options options{};
  options.tmpdir = scratch.data();
  lxw_workbook* book = workbook_new_opt(file.string().c_str(), &options);
  if (book == nullptr) throw failure("out of memory");
  lxw_doc_properties properties{};
  properties.created = 1;  // a fixed date, so that the same marks give the same bytes
  workbook_set_properties(book, &properties);
  lxw_worksheet* sheet = workbook_add_worksheet(book, "gradebook");
  lxw_format* bold = workbook_add_format(book);
  format_set_bold(bold);
  lxw_format* text = workbook_add_format(book);
  format_set_num_format(text, "@");
  worksheet_set_column(sheet, 0, 1, 18, text);
  worksheet_freeze_panes(sheet, 1, 2);

  lxw_row_t line = 0;
  lxw_col_t column = 0;
  for (const std::string& heading : headings(set))
    worksheet_write_string(sheet, line, column++, heading.c_str(), bold);
  for (const auto& [student, name, submission] : rows) {
    worksheet_write_string(sheet, ++line, 0, student.c_str(), text);
    worksheet_write_string(sheet, line, 1, name.c_str(), text);
    if (submission == nullptr) continue;
    column = 2;
    for (const double score : scores(set, *submission))
      worksheet_write_number(sheet, line, column++, score, nullptr);
  }
  if (const lxw_error error = workbook_close(book); error != LXW_NO_ERROR) throw failure(lxw_strerror(error));
  // The library does not notice a full disk while it writes its parts.
  if (!is_whole_workbook(file)) throw failure("the disk may be full");
}

}  // namespace dsdrill
