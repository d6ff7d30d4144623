#include "cli/arguments/command.hpp"
#include "cli/commands/grade_text.hpp"
#include "cli/commands/json.hpp"
#include "cli/terminal/console.hpp"
#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "common/text/wrap.hpp"
#include "grader/report/report.hpp"
#include "problems/store/set_folder.hpp"

namespace dsdrill::cli {
namespace {

Status report_troubles(const Grades& grades, bool with_notes, Lang lang) {
  for (const Text& warning : grades.warnings) warn(warning, lang);
  for (const Submission& submission : grades.submissions) {
    for (const Text& note : submission.notes) {
      if (with_notes) warn(about_file(submission.file, note), lang);
    }
  }
  for (const Problem& problem : grades.problems)
    (problem.harmless ? warn : complain)(about_file(problem.file, problem.message), lang);
  return std::ranges::all_of(grades.problems, &Problem::harmless) ? Status::done : Status::bad_input;
}

/// What the teacher entered into the report's own sheet counts on every regrade, and --marks on top of it.
std::vector<fs::path> marks_files(const Call& call, const fs::path& report) {
  std::vector<fs::path> files = mapped<fs::path>(call.all("marks"), std::identity());
  const fs::path kept = report / "marks.xlsx";
  const auto is_kept = [&](const fs::path& file) {
    std::error_code unknown;
    return fs::equivalent(file, kept, unknown);
  };
  if (!report.empty() && fs::exists(kept) && std::ranges::none_of(files, is_kept))
    files.insert(files.begin(), kept);
  return files;
}

void keep_report(const Call& call, const Set& set, const Grades& grades, bool in_text) {
  const fs::path report = call.text("output");
  const Lang lang = call.lang;
  // A mistyped path must not put an empty report in place of a good one.
  const bool mistyped =
      std::ranges::any_of(call.operands, [](const std::string& path) { return !fs::exists(path); });
  const bool graded_nothing = grades.submissions.empty() ||
                              (mistyped && std::ranges::all_of(grades.submissions, &Submission::on_paper));
  if (graded_nothing && fs::exists(report / "report.html")) {
    warn({"没有可评的答卷，原来的报告保持不变。", "Nothing was graded, so the earlier report stays."}, lang);
  } else {
    const std::vector<Text> changes =
        write_report(report, call.operands[0], set, grades, lang,
                     ProgressLine({"正在写报告", "Writing the report"}, lang).callback());
    for (const Text& change : changes) {
      if (in_text) {
        print(wrap(change.in(lang), "", "  "));
      } else {
        warn(change, lang);
      }
    }
    if (in_text)
      print(tr("报告：{}\n", "Report: {}\n", printable((report / "report.html").generic_string())).in(lang));
  }
  const bool waiting = call.operands.size() == 1 ? grades.submissions.empty()
                                                 : sum(grades.submissions, &Submission::unmarked) > 0;
  if (!in_text || !waiting) return;
  print(tr("请在 {0} 中填入分数，再运行一次同样的命令。\n",
           "Enter the points in {0}, then run this command again.\n",
           printable((report / "marks.xlsx").generic_string()))
            .in(lang));
}

Status grade_as(const std::string& format, Call& call, bool& printed) {
  if (call.operands.empty() || (call.operands.size() == 1 && !call.has("marks") && !call.has("output")))
    throw UsageError({"请给出套题文件夹和答卷，如：dsdrill grade hw submissions.zip",
                      "Give the set and the submissions, as in: dsdrill grade hw submissions.zip"});
  const fs::path folder = call.operands[0];
  const fs::path report = call.text("output");
  const Set set = read_set(folder);
  call.adopt(set.lang);
  const Lang lang = call.lang;
  if (!report.empty()) require_report_folder(report);

  const auto [sources, passed_over] = find_sources({call.operands.begin() + 1, call.operands.end()}, report);
  const GradingOptions options{lang, call.has("latest"), marks_files(call, report)};
  const Grades grades =
      grade_sources(folder, set, sources, options, ProgressLine({"正在评分", "Grading"}, lang).callback());
  if (format == "gradescope" && grades.submissions.size() > 1)
    throw UsageError({"--format gradescope 一次只评一份答卷。", "--format gradescope takes one submission."});
  const bool one_sheet = sources.size() == 1 && grades.submissions.size() + grades.problems.size() == 1;
  if (format == "json") {
    print_grades_json(set, grades, lang);
  } else if (format == "gradescope") {
    print(gradescope_json(set, grades, lang));
  } else if (one_sheet) {
    if (!grades.submissions.empty()) print_feedback(set, grades.submissions[0], lang);
  } else if (!sources.empty() || !grades.submissions.empty()) {
    print_class(set, grades, options.marks, lang);
  }
  printed = true;

  for (const Text& warning : passed_over) warn(warning, lang);
  const Status status = report_troubles(grades, format != "text" || !one_sheet, lang);
  if (!report.empty()) keep_report(call, set, grades, format == "text");
  return status;
}

Status run_grade(Call& call) {
  const std::string format = call.format({"text", "json", "gradescope"});
  bool printed = false;
  try {
    return grade_as(format, call, printed);
  } catch (const InputError& error) {
    // Without JSON, Gradescope tells the student only that the autograder has failed.
    if (format == "gradescope" && !printed) print(gradescope_failure(error.message(), call.lang));
    throw;
  }
}

}  // namespace

Command grade_command() {
  return {
      .name = "grade",
      .operands = "SET SUBMISSION...",
      .summary = {"评阅答卷：文件、文件夹、zip 压缩包或电子表格",
                  "mark submissions: files, folders, zip archives or spreadsheets"},
      .options = {{.name = "output",
                   .value = "REPORT",
                   .help = {"把成绩册、每人的反馈和班级报告写入这个文件夹",
                            "write the gradebook, feedback pages and class report to this folder"},
                   .letter = 'o'},
                  {"latest",
                   "",
                   {"一名学生交了几份时，取日期最晚的一份",
                    "of a student's different sheets, take the one with the latest date"}},
                  {.name = "marks",
                   .value = "FILE",
                   .help = {"录入教师给的分数：每人一行、每题一列的表格",
                            "enter your own points from a spreadsheet with a row for each student"},
                   .repeats = true},
                  {"format", "FORMAT", {"text、json 或 gradescope", "text, json or gradescope"}}},
      .examples = {"dsdrill grade hw answers.yaml", "dsdrill grade hw submissions.zip -o report",
                   "dsdrill grade hw submissions --format json",
                   "dsdrill grade exam --marks report/marks.xlsx -o report"},
      .run = run_grade,
  };
}

}  // namespace dsdrill::cli
