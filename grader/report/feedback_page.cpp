#include "grader/report/feedback_page.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "grader/report/gradebook.hpp"
#include "grader/report/report_page.hpp"
#include "problems/marking/part_reading.hpp"
#include "problems/render/html.hpp"

namespace dsdrill {
namespace {

constexpr Phrase yours{"你的答案", "Yours"};
constexpr Phrase right{"正确答案", "Right"};

Html class_of(Int place, const std::vector<Int>& wrong) {
  return contains(wrong, place) ? html::format(R"( class="miss")") : Html();
}

Html cells(const std::vector<Int>& numbers, const std::vector<Int>& wrong, Int first_place = 0) {
  Html out;
  for (const Int number : numbers)
    out.add("<td{}>{}</td>", class_of(first_place++, wrong),
            number == empty_cell ? "_" : std::to_string(number));
  return out;
}

/// An answer with its wrong triplets or cells marked.
Html marked(const Answer& answer, const std::vector<Int>& wrong) {
  Html out;
  Int place = 0;
  const core::Dense rows = answer.grid().rows;
  if (answer.layout() == Layout::tuples && !rows.empty()) {
    for (const auto& row : rows) out.add("<code{}>({})</code> ", class_of(place++, wrong), join(row, ","));
    return out;
  }
  if (answer.layout() == Layout::matrix) {
    for (const auto& row : rows)
      out.add("<tr>{}</tr>", cells(row, wrong, std::exchange(place, place + std::ssize(row))));
    return html::format(R"(<div class="matrix"><table>{}</table></div>)", out);
  }
  return html::inline_text(shown(answer));
}

Html side_by_side(const Question& question, Int part, const GradedPart& graded, bool on_paper, Lang lang) {
  const Answer& key = question.key[part];
  if (key.layout() == Layout::lines) {
    return graded.given.empty() ? Html()
                                : html::format(R"(<p class="note">{}</p><pre class="written">{}</pre>)",
                                               yours.in(lang), graded.given);
  }
  const std::optional<Answer> given = graded.verdict == Verdict::unreadable || graded.given.empty()
                                          ? std::nullopt
                                          : read_part(question, part, graded.given).answer;
  const std::vector<Int> wrong =
      given && graded.verdict != Verdict::correct ? key.differ(*given).wrong_cells : std::vector<Int>();
  if (given && (key.layout() == Layout::row || key.layout() == Layout::list)) {
    const Cells table = key.grid();
    const Html indices = key.layout() == Layout::list ? Html() : html::index_rows(table, lang);
    const Html caption = question.parts() == 1
                             ? Html()
                             : html::format("<caption>{}</caption>", question.part_name(part).in(lang));
    return html::format(R"(<div class="wide"><table class="strip">{})"
                        R"(<tr><th>{}</th>{}</tr><tr><th>{}</th>{}</tr></table></div>)",
                        caption + indices, yours.in(lang), cells(given->grid().rows[0], wrong),
                        right.in(lang), cells(table.rows[0], {}));
  }
  Html theirs = html::format("<code>{}</code>", graded.given);
  if (given && key.layout() != Layout::math) theirs = marked(*given, wrong);
  if (graded.given.empty()) theirs = html::escape(verdict_phrase(Verdict::blank).in(lang));
  const Html answer =
      question.is_choice() ? html::inline_text(question.shown_key(part).in(lang)) : marked(key, {});
  const std::string name(question.part_name(part).in(lang));
  if (on_paper)
    return html::format(R"(<table class="pair"><tr><th>{} {}</th><td>{}</td></tr></table>)", right.in(lang),
                        name, answer);
  return html::format(
      R"(<table class="pair"><tr><th>{} {}</th><td>{}</td></tr><tr><th>{}</th><td>{}</td></tr></table>)",
      yours.in(lang), name, theirs, right.in(lang), answer);
}

Html teachers_mark(double score, double most, Lang lang) {
  return html::format(
      R"(<b class="teacher">{}</b>)",
      tr("教师评分：{} / {}", "Marked by the teacher: {} / {}", decimal(score), decimal(most)).in(lang));
}

/// Points for a whole question are spread evenly over its parts, and say nothing about any one of them.
bool is_marked_whole(const Submission& submission, Int question) {
  const auto parts = submission.parts_of(question);
  return parts.size() > 1 && std::ranges::all_of(parts, [&](const GradedPart& part) {
           return part.by_teacher && part.score == parts[0].score;
         });
}

Html advice_line(const Html& verdict, const GradedPart& graded) {
  if (graded.feedback.empty()) return verdict.empty() ? Html() : html::format("<p>{}</p>\n", verdict);
  return html::format("<p class=\"advice\">{} {}</p>\n", verdict, html::inline_text(graded.feedback));
}

/// The verdict, and what it cost or who gave it.
Html verdict_of(const GradedPart& graded, Lang lang) {
  if (graded.by_teacher) return teachers_mark(graded.score, graded.max, lang);
  Html line = html::format(R"(<b class="{}">{} {}</b>)", verdict_name(graded.verdict),
                           graded.verdict == Verdict::correct    ? "✓"
                           : graded.verdict == Verdict::unmarked ? "…"
                                                                 : "✗",
                           verdict_phrase(graded.verdict).in(lang));
  if (!graded.deduction.empty()) line.add_text(tr("（{}）", " ({})", graded.deduction).in(lang));
  return line;
}

Text question_score(const Set::Item& item, const Submission& submission, Int question) {
  if (item.is_void) return {"本题已取消", "void"};
  const Text earned = is_unmarked(submission, question) ? Text(verdict_phrase(Verdict::unmarked))
                                                        : Text(decimal(submission.score_of(question)));
  return tr("{} / {}", "{} / {}", earned, decimal(item.points));
}

Text sheet_score(const Set& set, const Submission& submission) {
  const std::string earned = decimal(submission.score());
  if (submission.unmarked() == 0) return earned + " / " + decimal(set.full_score());
  const double waiting = sum(submission.parts, [](const GradedPart& part) {
    return part.verdict == Verdict::unmarked ? part.max : 0.0;
  });
  return tr("已得 {} / {}，另有 {} 分待批改", "{} / {} so far, with {} more unmarked", earned,
            decimal(set.full_score() - waiting), decimal(waiting));
}

}  // namespace

Html feedback_page(const Set& set, const Key& key, const Submission& submission, Lang lang) {
  Html out =
      html::title_block(set.title, html::format("{} {} · <b class=\"total\">{}</b>", submission.student,
                                                submission.name, sheet_score(set, submission).in(lang)));
  if (!submission.on_paper) out += scoring_note(set, lang);
  for (const Text& note : submission.notes) out.add("<p class=\"advice\">{}</p>\n", note.in(lang));

  auto graded = submission.parts.begin();
  for (Int k = 0; k < std::ssize(key.questions); ++k) {
    const Question& question = key.questions[k];
    const Text score = question_score(set.questions[k], submission, k);
    out += html::format("<section><div class=\"whole\">") +
           html::question_heading(k + 1, lang, score.in(lang)) + html::question(question, lang);
    const bool whole = is_marked_whole(submission, k);
    bool all_right = true;
    for (Int part = 0; part < question.parts(); ++part, ++graded) {
      all_right = all_right && graded->verdict == Verdict::correct;
      out += side_by_side(question, part, *graded, submission.on_paper, lang);
      if (!graded->caret.empty()) out.add("<pre>{}</pre>", graded->caret);
      out += advice_line(whole ? Html() : verdict_of(*graded, lang), *graded);
    }
    if (whole) out.add("<p>{}</p>\n", teachers_mark(submission.score_of(k), set.questions[k].worth(), lang));
    out.add("</div>");
    if (const Html solution = html::document(question.solution(), lang); !solution.empty()) {
      out.add(R"(<details{}><summary>{}</summary><div class="solution">{}</div></details>)",
              all_right ? html::format(R"( class="screen")") : html::format(" open"),
              Phrase{"解析", "Worked solution"}.in(lang), solution);
    }
    out.add("</section>\n");
  }
  return report_page(set, lang, out);
}

}  // namespace dsdrill
