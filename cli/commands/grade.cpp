
#include "cli/arguments/command.hpp"
#include "cli/commands/grade_text.hpp"
#include "cli/commands/json.hpp"
#include "cli/terminal/console.hpp"
#include "common/text/unicode.hpp"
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

Status run_grade(Call& call) {
  const std::string format = call.format({"text", "json", "gradescope"});
  if (call.operands.size() < 2)
    throw UsageError({"请给出套题文件夹和答卷，如：dsdrill grade hw submissions.zip",
                      "Give the set and the submissions, as in: dsdrill grade hw submissions.zip"});
  const fs::path folder = call.operands[0];
  const fs::path report = call.text("output");
  const Set set = read_set(folder);
  call.adopt(set.lang);
  const Lang lang = call.lang;
  if (!report.empty()) require_report_folder(report);

  const std::vector<Source> sources = find_sources({call.operands.begin() + 1, call.operands.end()}, report);
  const Grades grades =
      grade_sources(folder, set, sources, lang, ProgressLine({"正在评分", "Grading"}, lang).callback());
  if (format == "gradescope" && grades.submissions.size() > 1)
    throw UsageError({"--format gradescope 一次只评一份答卷。", "--format gradescope takes one submission."});
  if (format == "json") {
    print_grades_json(set, grades, lang);
  } else if (format == "gradescope") {
    print(gradescope_json(set, grades, lang));
  } else if (sources.size() > 1) {
    print_class(set, grades, lang);
  } else if (!grades.submissions.empty()) {
    print_feedback(set, grades.submissions[0], lang);
  }

  const bool notes_shown = format == "text" && sources.size() <= 1;
  const Status status = report_troubles(grades, !notes_shown, lang);
  // A mistyped path must not put an empty report in place of a good one.
  if (!report.empty() && grades.submissions.empty() && fs::exists(report / "report.html")) {
    warn({"没有可评的答卷，原来的报告保持不变。", "Nothing was graded, so the earlier report stays."}, lang);
  } else if (!report.empty()) {
    write_report(report, folder, set, grades, lang,
                 ProgressLine({"正在写报告", "Writing the report"}, lang).callback());
    if (format == "text")
      print(tr("报告：{}\n", "Report: {}\n", printable((report / "report.html").string())).in(lang));
  }
  return status;
}

}  // namespace

Command grade_command() {
  return {
      .name = "grade",
      .operands = "SET SUBMISSION...",
      .summary = {"评阅答卷：文件、文件夹或 zip 压缩包", "mark submissions: files, folders or zip archives"},
      .options = {{.name = "output",
                   .value = "REPORT",
                   .help = {"把成绩册、每人的反馈和班级报告写入这个文件夹",
                            "write the gradebook, feedback pages and class report to this folder"},
                   .letter = 'o'},
                  {"format", "FORMAT", {"text、json 或 gradescope", "text, json or gradescope"}}},
      .examples = {"dsdrill grade hw answers.yaml", "dsdrill grade hw submissions.zip -o report",
                   "dsdrill grade hw submissions --format json"},
      .run = run_grade,
  };
}

}  // namespace dsdrill::cli
