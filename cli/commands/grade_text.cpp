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
    out += verdict_sign(alike ? first : Verdict::partial);
  }
  return out;
}

std::string legend(Lang lang) {
  const auto entry = [&](const VerdictWords& words) {
    return fmt::format("{} {}", words.sign, words.phrase.in(lang));
  };
  return tr("（{}）", "({})", join(mapped(verdict_words, entry), "  ")).in(lang);
}

}  // namespace

void print_feedback(const Set& set, const Submission& submission, Lang lang) {
  constexpr std::string_view margin = "      ";
  const std::string who = (set.roster ? "" : submission.student + " ") + submission.name;
  print(wrap(set.title));
  print(wrap(tr("试卷 {}  {}", "Paper {}  {}", set.papers[submission.paper].id, trim(who)).in(lang)) + "\n");
  for (const GradedPart& part : submission.parts) {
    const Set::Slot& slot = set.questions[part.question];
    const std::string score =
        slot.is_void ? std::string(voided.in(lang)) : decimal(part.score) + "/" + decimal(part.max);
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
  const Text total =
      tr("总分：{}/{}", "Total: {}/{}", decimal(submission.score()), decimal(set.full_score()));
  print("\n" + paint(total.in(lang), Colour::bold) + "\n");
}

void print_class(const Set& set, const Grades& grades, Lang lang) {
  terminal::Rows rows{
      headings({{"学号", "student"}, {"姓名", "name"}, {"总分", "total"}, {"各题", "questions"}}, lang)};
  for (const auto& [student, name, submission] : gradebook_rows(set, grades)) {
    if (submission != nullptr)
      rows.push_back(
          {student, name, decimal(submission->score()), signs(*submission, std::ssize(set.questions))});
  }
  if (!grades.submissions.empty()) {
    print(terminal::table(rows) + legend(lang) + "\n\n");
    print(tr("已评 {} 份，平均 {}/{}。\n", "Graded {}; the mean is {}/{}.\n", grades.submissions.size(),
             decimal(mean_score(grades.submissions)), decimal(set.full_score()))
              .in(lang));
  }
  if (!grades.unreadable.empty()) print(wrap(unreadable_students(set, grades).in(lang), "", "  "));
  if (!grades.missing.empty()) print(wrap(missing_students(set, grades).in(lang), "", "  "));
}

}  // namespace dsdrill::cli
