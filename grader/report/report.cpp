#include "grader/report/report.hpp"

#include <unordered_map>
#include <unordered_set>

#include "common/system/staging.hpp"
#include "common/text/unicode.hpp"
#include "grader/report/class_page.hpp"
#include "grader/report/feedback_page.hpp"
#include "grader/report/own_workbook.hpp"
#include "grader/report/stored_gradebook.hpp"
#include "problems/render/html.hpp"
#include "problems/store/set_folder.hpp"

namespace dsdrill {
namespace {

bool is_our_page(const fs::path& page) {
  constexpr std::size_t head = 300;
  return fs::is_regular_file(page) && has_part(read_start(page, head), html::signature);
}

std::vector<std::string> page_names(const std::vector<GradebookRow>& rows) {
  std::vector<std::string> names;
  std::unordered_set<std::string> used;
  std::unordered_map<std::string, Int> copies;
  for (const GradebookRow& row : rows) {
    const std::string stem = safe_file_name(row.student);
    std::string name = stem;
    while (!used.insert(lower(name)).second) name = fmt::format("{}-{}", stem, ++copies[lower(stem)] + 1);
    names.push_back(name + ".html");
  }
  return names;
}

/// The feedback pages that we wrote are those that the class report links to.
std::unordered_set<std::string> linked_pages(const fs::path& report) {
  constexpr std::string_view link = R"(<a href="feedback/)";
  const std::string page = read_file(report / "report.html", largest_class_page);
  std::unordered_set<std::string> addresses;
  for (std::size_t at = page.find(link); at != absent; at = page.find(link, at)) {
    at += link.size();
    addresses.insert(page.substr(at, page.find('"', at) - at));
  }
  return addresses;
}

/// Has the pages of students who no longer have a sheet removed, and refuses to replace a file that is not
/// ours.
void clear_earlier_pages(const fs::path& report, const std::unordered_set<std::string>& written,
                         Staging& staging) {
  if (!fs::is_directory(report / "feedback")) return;
  const std::unordered_set<std::string> linked = linked_pages(report);
  for (const fs::path& file : fs::directory_iterator(report / "feedback")) {
    const std::string name = file.filename().string();
    if (!written.contains(name)) {
      if (linked.contains(page_address(name)) && is_our_page(file))
        staging.discard(fs::path("feedback") / name);
    } else if (!is_our_page(file)) {
      throw InputError({"这个文件不是 dsdrill 写的，不会覆盖。请把它改名或移走。",
                        "dsdrill did not write this file, and never overwrites it. Rename or move it."})
          .in_file(file.generic_string());
    }
  }
}

/// The teacher's points alone must not replace a report of answer sheets that were left off the command.
void require_earlier_sheets(const fs::path& report, const Grades& grades) {
  if (!is_all_on_paper(grades)) return;
  if (has_part(read_file(report / "report.html", largest_class_page), without_sheets)) return;
  throw InputError(
      {"这份报告是根据答卷评出的，而这次没有答卷，所以保持不变。请把答卷一并给出，或用 -o 另选文件夹。",
       "This report was made from answer sheets, and there are none this time, so it stays. "
       "Give the sheets too, or give -o another folder."})
      .in_file(report.generic_string());
}

std::vector<Text> changes_since(const fs::path& report, const std::string& gradebook) {
  try {
    return changed_marks(read_gradebook(report), parse_gradebook(gradebook));
  } catch (const InputError& error) {
    return {tr("无法与上次的分数比较：{}", "The marks cannot be compared with the earlier ones: {}",
               error.message())};
  }
}

}  // namespace

bool is_report(const fs::path& folder) { return is_our_page(folder / "report.html"); }

void require_report_folder(const fs::path& report) {
  if (is_vacant(report) || is_report(report)) return;
  throw InputError({"这里已有别的内容，不会覆盖。请用 -o 另选文件夹。",
                    "This already holds something else, which is never overwritten. Give -o another folder."})
      .in_file(report.string());
}

std::vector<Text> write_report(const fs::path& report, const fs::path& set_folder, const Set& set,
                               const Grades& grades, Lang lang, const Progress& progress) {
  const std::vector<GradebookRow> rows = gradebook_rows(set, grades);
  const std::vector<std::string> pages = page_names(rows);
  const std::string gradebook = gradebook_csv(set, rows);
  Staging staging(report);
  std::vector<Text> said;
  if (is_report(report)) {
    require_earlier_sheets(report, grades);
    std::unordered_set<std::string> written;
    for (std::size_t k = 0; k < rows.size(); ++k) {
      if (rows[k].submission != nullptr) written.insert(pages[k]);
    }
    clear_earlier_pages(report, written, staging);
    said = changes_since(report, gradebook);
  }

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
  write_file(staging.path() / "gradebook.csv", gradebook);
  if (authorship(report / "gradebook.xlsx", "gradebook") == Authorship::edited)
    said.push_back(keep_edited_copy(report / "gradebook.xlsx", staging.path()));
  write_own_workbook(staging.path() / "gradebook.xlsx", "gradebook", {gradebook_sheet(set, rows, lang)});
  if (const Authorship marks = authorship(report / "marks.xlsx", "marks");
      marks == Authorship::absent || marks == Authorship::untouched)
    write_own_workbook(staging.path() / "marks.xlsx", "marks", {marks_sheet(set, rows, lang)});
  write_file(staging.path() / "report.html", class_page(set, grades, rows, pages, lang));
  staging.commit("report.html");
  return said;
}

}  // namespace dsdrill
