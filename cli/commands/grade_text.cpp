#include "cli/commands/grade_text.hpp"

#include "cli/terminal/console.hpp"
#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "common/text/wrap.hpp"
#include "grader/report/gradebook.hpp"
#include "grader/report/statistics.hpp"
#include "problems/render/terminal.hpp"

namespace dsdrill::cli {
namespace {

/// A sign for each question, in fives.
std::string signs(const Submission& submission, Int questions) {
  std::string out;
  for (Int question = 0; question < questions; ++question) {
    const auto parts = submission.parts_of(question);
    const Verdict first = parts.front().verdict;
    const bool alike =
        std::ranges::all_of(parts, [&](const GradedPart& part) { return part.verdict == first; });
    if (question > 0 && question % 5 == 0) out += ' ';
    out += verdict_sign(contains(parts, Verdict::unmarked, &GradedPart::verdict)
                            ? Verdict::unmarked
                            : (alike ? first : Verdict::partial));
  }
  return out;
}

std::string legend(bool with_unmarked, Lang lang) {
  std::vector<std::string> entries;
  for (const VerdictWords& words : verdict_words) {
    if (with_unmarked || words.sign != verdict_sign(Verdict::unmarked))
      entries.push_back(fmt::format("{} {}", words.sign, words.phrase.in(lang)));
  }
  return tr("（{}）", "({})", join(entries, "  ")).in(lang);
}

void print_part(const Set& set, const GradedPart& part, bool on_paper, Lang lang) {
  constexpr std::string_view margin = "      ";
  const auto& item = set.questions[part.question];
  const std::string score =
      (part.verdict == Verdict::unmarked ? "?" : decimal(part.score)) + "/" + decimal(part.max);
  const Text reason = part.by_teacher ? Text("教师给分", "the teacher's mark") : Text(part.deduction);
  print(fmt::format("{}{}{}{}{}\n", pad_right(part.slot, 6), pad_right(item.kind + " ", 17),
                    pad_right(item.is_void ? std::string(voided.in(lang)) : score, 11),
                    verdict_badge(part.verdict, lang),
                    reason.empty() ? "" : tr("（{}）", " ({})", reason).in(lang)));
  if (on_paper) return;
  const auto show = [&](Phrase label, const std::string& answer) {
    const std::string first = fmt::format("{}{}", margin, label.in(lang));
    print(wrap(answer, first, std::string(columns(first), ' ')));
  };
  if (part.expected.empty()) {
    // An open answer keeps its lines and indents.
    if (!part.given.empty())
      print(fmt::format("{0}{1}\n", margin, replace_all(part.given, "\n", fmt::format("\n{}", margin))));
  } else if (part.verdict != Verdict::correct) {
    if (part.verdict == Verdict::wrong || part.verdict == Verdict::partial)
      show({"你的答案：", "yours: "}, part.given);
    show({"正确答案：", "right: "}, printable(part.expected));
  }
  print(terminal::feedback(part.caret, part.feedback, margin));
}

/// "12", or "12+?" while there are parts to be marked by hand.
std::string total_so_far(const Submission& submission) {
  return decimal(submission.score()) + (submission.unmarked() > 0 ? "+?" : "");
}

void print_summary(const Set& set, const Grades& grades, Lang lang) {
  const std::optional<ScoreSummary> summary = summarise(set, grades.submissions);
  const Int finished = summary ? summary->count : 0;
  if (summary) {
    print(tr("已评 {} 份，平均 {}/{}。\n", "Graded {}; the mean is {}/{}.\n", finished,
             decimal(summary->mean), decimal(set.full_score()))
              .in(lang));
  }
  if (const Int waiting = std::ssize(grades.submissions) - finished; waiting > 0) {
    print(wrap(
        tr("{0} 份还有题目待教师给分（+?），其总分未定，不计入平均分。",
           "Unmarked answers (+?) wait for your points in {1}, whose totals are not final and not in the mean.",
           waiting, counted(waiting, "paper"))
            .in(lang)));
  }
}

}  // namespace

void print_feedback(const Set& set, const Submission& submission, Lang lang) {
  const std::string who = (set.roster ? "" : submission.student + " ") + submission.name;
  print(wrap(set.title));
  print(wrap(tr("试卷 {}  {}", "Paper {}  {}", set.papers[submission.paper].id, trim(who)).in(lang)) + "\n");
  for (const GradedPart& part : submission.parts) print_part(set, part, submission.on_paper, lang);
  for (const Text& note : submission.notes) print("\n" + wrap(note.in(lang)));
  if (std::ranges::any_of(submission.parts, [](const GradedPart& part) { return !part.deduction.empty(); }))
    print("\n" + wrap(Text(scoring_rule(set.scoring)).then(rounding_rule(set)).in(lang)));
  Text total = tr("总分：{}/{}", "Total: {}/{}", decimal(submission.score()), decimal(set.full_score()));
  const double open = sum(submission.parts, [](const GradedPart& part) {
    return part.verdict == Verdict::unmarked ? part.max : 0;
  });
  if (submission.unmarked() > 0)
    total = tr("{}，另有 {}待教师给分", "{} so far, with {} unmarked", total, points_text(open));
  print("\n" + paint(total.in(lang), Colour::bold) + "\n");
}

void print_class(const Set& set, const Grades& grades, const std::vector<fs::path>& marks, Lang lang) {
  terminal::Rows rows{
      headings({{"学号", "student"}, {"姓名", "name"}, {"总分", "total"}, {"各题", "questions"}}, lang)};
  Int by_teacher = 0;
  for (const GradebookRow& row : gradebook_rows(set, grades)) {
    if (row.submission == nullptr) continue;
    rows.push_back({row.student, row.name, total_so_far(*row.submission),
                    signs(*row.submission, std::ssize(set.questions))});
    by_teacher += std::ranges::count_if(row.submission->parts, &GradedPart::by_teacher);
  }
  if (!grades.submissions.empty())
    print(terminal::table(rows) + legend(sum(grades.submissions, &Submission::unmarked) > 0, lang) + "\n\n");
  print_summary(set, grades, lang);
  if (by_teacher > 0) {
    const auto names = mapped(marks, [](const fs::path& file) { return printable(file.generic_string()); });
    print(
        wrap(tr("教师给分 {} 处，来自 {}。", "Marks of your own: {}, from {}.", by_teacher, join(names, ", "))
                 .in(lang)));
  }
  if (!grades.unreadable.empty()) print(wrap(unreadable_students(set, grades).in(lang), "", "  "));
  if (!grades.missing.empty()) print(wrap(missing_students(set, grades).in(lang), "", "  "));
}

}  // namespace dsdrill::cli
