#include "grader/report/feedback_page.hpp"

#include "common/lists.hpp"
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
  for (const Int number : numbers) out.add("<td{}>{}</td>", class_of(first_place++, wrong), number);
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

Html side_by_side(const Question& question, Int part, const GradedPart& graded, Lang lang) {
  const Answer& key = question.key[part];
  const std::optional<Answer> given =
      graded.verdict == Verdict::unreadable ? std::nullopt : read_part(question, part, graded.given).answer;
  const std::vector<Int> wrong =
      given && graded.verdict != Verdict::correct ? key.differ(*given).wrong_cells : std::vector<Int>();
  if (given && (key.layout() == Layout::row || key.layout() == Layout::list)) {
    const Cells table = key.grid();
    const Html indices = key.layout() == Layout::list ? Html()
                                                      : html::format("<tr><th>{}[ ]</th>{}</tr>", table.name,
                                                                     html::index_cells(table));
    return html::format(R"(<div class="wide"><table class="strip">{})"
                        R"(<tr><th>{}</th>{}</tr><tr><th>{}</th>{}</tr></table></div>)",
                        indices, yours.in(lang), cells(given->grid().rows[0], wrong), right.in(lang),
                        cells(table.rows[0], {}));
  }
  Html theirs = html::format("<code>{}</code>", graded.given);
  if (given && key.layout() != Layout::math) theirs = marked(*given, wrong);
  if (graded.verdict == Verdict::blank) theirs = html::escape(verdict_phrase(graded.verdict).in(lang));
  return html::format(
      R"(<table class="pair"><tr><th>{} {}</th><td>{}</td></tr><tr><th>{}</th><td>{}</td></tr></table>)",
      yours.in(lang), question.part_name(part).in(lang), theirs, right.in(lang),
      question.is_choice() ? html::inline_text(question.shown_key(part).in(lang)) : marked(key, {}));
}

}  // namespace

Html feedback_page(const Set& set, const Key& key, const Submission& submission, Lang lang) {
  Html out =
      html::title_block(set.title, html::format("{} {} · <b>{} / {}</b>", submission.student, submission.name,
                                                decimal(submission.score()), decimal(set.full_score())));
  for (const Text& note : submission.notes) out.add("<p class=\"advice\">{}</p>\n", note.in(lang));

  auto graded = submission.parts.begin();
  for (Int k = 0; k < std::ssize(key.questions); ++k) {
    const Question& question = key.questions[k];
    const Text score =
        set.questions[k].is_void
            ? Text("本题已取消", "void")
            : Text(fmt::format("{} / {}", decimal(submission.score_of(k)), decimal(set.questions[k].points)));
    out += html::format("<section><div class=\"whole\">") +
           html::question_heading(k + 1, lang, score.in(lang)) + html::question(question, lang);
    bool all_right = true;
    for (Int part = 0; part < question.parts(); ++part, ++graded) {
      all_right = all_right && graded->verdict == Verdict::correct;
      out += side_by_side(question, part, *graded, lang);
      if (!graded->caret.empty()) out.add("<pre>{}</pre>", graded->caret);
      out.add("<p{}><b class=\"{}\">{} {}</b> {}</p>\n",
              graded->feedback.empty() ? Html() : html::format(R"( class="advice")"),
              verdict_name(graded->verdict), graded->verdict == Verdict::correct ? "✓" : "✗",
              verdict_phrase(graded->verdict).in(lang), html::inline_text(graded->feedback));
    }
    out.add("</div><details{}><summary>{}</summary><div class=\"solution\">{}</div></details></section>\n",
            all_right ? html::format(R"( class="screen")") : html::format(" open"),
            Phrase{"解析", "Worked solution"}.in(lang), html::document(question.solution(), lang));
  }
  return html::page(set.title, lang, out);
}

}  // namespace dsdrill
