#include "grader/report/report.hpp"

#include <set>

#include "common/system/staging.hpp"
#include "grader/report/class_page.hpp"
#include "grader/report/feedback_page.hpp"
#include "problems/render/html.hpp"
#include "problems/store/set_folder.hpp"

namespace dsdrill {
namespace {

std::vector<std::string> page_names(const std::vector<GradebookRow>& rows) {
  std::vector<std::string> names;
  std::set<std::string> used;
  for (const GradebookRow& row : rows) {
    const std::string stem = safe_file_name(row.student);
    std::string name = stem;
    for (Int copy = 2; !used.insert(lower(name)).second; ++copy) name = fmt::format("{}-{}", stem, copy);
    names.push_back(name + ".html");
  }
  return names;
}

}  // namespace

void require_report_folder(const fs::path& report) {
  constexpr std::size_t head = 300;
  const fs::path page = report / "report.html";
  if (is_vacant(report) || (fs::is_regular_file(page) && has_part(read_start(page, head), html::signature)))
    return;
  throw InputError({"这里已有别的内容，不会覆盖。请用 -o 另选文件夹。",
                    "This already holds something else, which is never overwritten. Give -o another folder."})
      .in_file(report.string());
}

void write_report(const fs::path& report, const fs::path& set_folder, const Set& set, const Grades& grades,
                  Lang lang, const Progress& progress) {
  const std::vector<GradebookRow> rows = gradebook_rows(set, grades);
  const std::vector<std::string> pages = page_names(rows);
  Staging staging(report);
  fs::create_directory(staging.path() / "feedback");
  parallel_for(
      std::ssize(rows),
      [&](Int k) {
        const Submission* submission = rows[k].submission;
        if (submission == nullptr) return;
        write_file(
            staging.path() / "feedback" / pages[k],
            feedback_page(set, read_key(set_folder, set, set.papers[submission->paper]), *submission, lang));
      },
      progress);
  write_file(staging.path() / "gradebook.csv", gradebook_csv(set, rows));
  write_gradebook_xlsx(staging.path() / "gradebook.xlsx", set, rows);
  write_file(staging.path() / "report.html", class_page(set, grades, rows, pages, lang));
  staging.commit(Staging::Subfolders::replace);
}

}  // namespace dsdrill
