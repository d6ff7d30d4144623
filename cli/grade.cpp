#include <array>

#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/json.hpp"
#include "common/unicode.hpp"
#include "common/wrap.hpp"
#include "grader/report.hpp"
#include "problems/render/terminal.hpp"

namespace dsdrill::cli {
namespace {

void print_feedback(const Set& set, const Submission& submission, Lang lang) {
  constexpr std::string_view margin = "      ";
  print(wrap(set.title) +
        wrap(tr("试卷 {}  {}", "Paper {}  {}", set.papers[submission.paper].id,
                trim((set.roster ? "" : submission.student + " ") + submission.name))
                 .in(lang)) +
        "\n");
  for (const GradedPart& part : submission.parts) {
    const Set::Slot& slot = set.questions[part.question];
    const std::string score = slot.is_void ? std::string(Phrase{"已取消", "void"}.in(lang))
                                           : decimal(part.score) + "/" + decimal(part.max);
    print(fmt::format("{}{}{}{}\n", pad_right(part.slot, 6), pad_right(slot.kind, 17), pad_right(score, 11),
                      verdict_badge(part.verdict, lang)));
    const auto show = [&](Phrase label, const std::string& answer) {
      const std::string first = fmt::format("{}{}", margin, label.in(lang));
      print(wrap(answer, first, std::string(columns(first), ' ')));
    };
    if (part.verdict == Verdict::wrong || part.verdict == Verdict::partial)
      show({"你的答案：", "yours: "}, part.given);
    if (part.verdict != Verdict::correct) show({"正确答案：", "right: "}, printable(part.expected));
    print(terminal::feedback(part.caret, part.feedback, margin));
  }
  for (const Text& note : submission.notes) print("\n" + wrap(note.in(lang)));
  print(
      "\n" +
      paint(
          tr("总分：{}/{}", "Total: {}/{}", decimal(submission.score()), decimal(set.full_score())).in(lang),
          Colour::bold) +
      "\n");
}

/// A sign for each question, in fives.
std::string signs(const Submission& submission) {
  std::string out;
  for (auto part = submission.parts.begin(); part != submission.parts.end();) {
    const Int question = part->question;
    std::string_view sign;
    for (; part != submission.parts.end() && part->question == question; ++part) {
      constexpr std::array by_verdict{"✓", "~", "✗", "?", "-"};
      const std::string_view own = by_verdict.at(static_cast<std::size_t>(part->verdict));
      sign = sign.empty() || sign == own ? own : "~";
    }
    out.append(question > 0 && question % 5 == 0 ? " " : "").append(sign);
  }
  return out;
}

void print_class(const Set& set, const Grades& grades, Lang lang) {
  std::vector<std::vector<std::string>> rows{
      lang == Lang::zh ? std::vector<std::string>{"学号", "姓名", "总分", "各题"}
                       : std::vector<std::string>{"student", "name", "total", "questions"}};
  double sum = 0;
  for (const auto& [student, name, submission] : gradebook_rows(set, grades)) {
    if (submission == nullptr) continue;
    rows.push_back({student, name, decimal(submission->score()), signs(*submission)});
    sum += submission->score();
  }
  if (!grades.submissions.empty()) {
    print(terminal::table(rows));
    print(Phrase{"（✓ 正确  ~ 部分正确  ✗ 错误  ? 无法识别  - 未作答）\n\n",
                 "(✓ correct  ~ partial  ✗ wrong  ? unreadable  - blank)\n\n"}
              .in(lang));
    print(tr("已评 {} 份，平均 {}/{}。\n", "Graded {}; the mean is {}/{}.\n", grades.submissions.size(),
             decimal(sum / static_cast<double>(grades.submissions.size())), decimal(set.full_score()))
              .in(lang));
  }
  std::vector<std::string> missing;
  for (const std::size_t paper : grades.missing)
    missing.emplace_back(printable(trim(set.papers[paper].id + " " + set.papers[paper].name)));
  if (!missing.empty())
    print(wrap(tr("未交（{} 人）：{}", "Missing ({}): {}", missing.size(), join(missing, ", ")).in(lang), "",
               "  "));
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

  for (const Text& warning : grades.warnings) warn(warning, lang);
  for (const Submission& submission : grades.submissions) {
    for (const Text& note : submission.notes) {
      if (sources.size() > 1 || format != "text") warn(tr("{}: {}", "{}: {}", submission.file, note), lang);
    }
  }
  Status status = Status::done;
  for (const Problem& problem : grades.problems) {
    (problem.harmless ? warn : complain)(tr("{}: {}", "{}: {}", problem.file, problem.message), lang);
    if (!problem.harmless) status = Status::bad_input;
  }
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
  return {"grade",
          "SET SUBMISSION... ",
          {"评阅答卷：文件、文件夹或 zip 压缩包", "mark submissions: files, folders or zip archives"},
          {{"output",
            "REPORT",
            {"把成绩册、每人的反馈和班级报告写入这个文件夹",
             "write the gradebook, feedback pages and class report to this folder"},
            'o'},
           {"format", "FORMAT", {"text、json 或 gradescope", "text, json or gradescope"}}},
          "dsdrill grade hw answers.yaml\n"
          "dsdrill grade hw submissions.zip -o report\n"
          "dsdrill grade hw submissions --format json",
          run_grade};
}

}  // namespace dsdrill::cli
