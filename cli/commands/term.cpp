#include "grader/term/term.hpp"

#include "cli/arguments/command.hpp"
#include "cli/terminal/console.hpp"
#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "grader/term/term_workbook.hpp"

namespace dsdrill::cli {
namespace {

std::vector<PastReport> read_each_report(const std::vector<std::string>& operands) {
  std::vector<PastReport> reports;
  std::vector<fs::path> folders;
  for (const std::string& operand : operands) {
    reports.push_back(read_past_report(operand));
    const fs::path path = fs::canonical(operand);
    const fs::path folder = fs::is_directory(path) ? path : path.parent_path();
    if (contains(folders, folder))
      throw UsageError(tr("报告 {} 给了两次。", "The report {} is given twice.", printable(operand)));
    folders.push_back(folder);
  }
  return reports;
}

Status run_term(Call& call) {
  const fs::path file = call.text("output");
  if (call.operands.empty() || lower(file.extension().string()) != ".xlsx") {
    throw UsageError({"请给出各次的报告和 -o 文件.xlsx，如：dsdrill term report1 report2 -o term.xlsx",
                      "Give the reports and -o FILE.xlsx, as in: dsdrill term report1 report2 -o term.xlsx"});
  }
  const std::vector<PastReport> reports = read_each_report(call.operands);
  call.adopt(reports[0].lang);
  const Term term = join_reports(reports);
  const std::vector<Text> said = write_term(file, term, call.lang);
  for (const Text& warning : term.warnings) warn(warning, call.lang);
  for (const Text& line : said) print(line.in(call.lang) + "\n");
  const Int waiting = std::ranges::count_if(term.students, [](const TermStudent& student) {
    return std::ranges::any_of(student.work,
                               [](const TermStudent::Work& work) { return !work.pending.empty(); });
  });
  if (waiting > 0) {
    warn(tr("{} 人有待批改或无法读取的答卷，总评暂时留空。",
            "Totals left empty because work is unmarked or unreadable: {}.", waiting),
         call.lang);
  }
  const Text students(fmt::format("{} 名学生", term.students.size()),
                      counted(std::ssize(term.students), "student"));
  const Text sets(fmt::format("{} 次成绩", term.sets.size()), counted(std::ssize(term.sets), "set"));
  print(tr("{}：{}，{}。权重在第 2 行，可以修改。\n",
           "{}: {}, {}. The weights in row 2 are yours to change.\n", printable(file.generic_string()),
           students, sets)
            .in(call.lang));
  return Status::done;
}

}  // namespace

Command term_command() {
  return {
      .name = "term",
      .operands = "REPORT... -o FILE.xlsx",
      .summary = {"把各次报告汇总成学期成绩册", "join reports into a term's gradebook"},
      .options = {{.name = "output",
                   .value = "FILE",
                   .help = {"写入的 xlsx 文件", "the xlsx file to write"},
                   .letter = 'o'}},
      .examples = {"dsdrill term report1 report2 midterm-report -o term.xlsx"},
      .run = run_term,
  };
}

}  // namespace dsdrill::cli
