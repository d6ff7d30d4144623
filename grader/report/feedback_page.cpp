#include "grader/report/feedback_page.hpp"

#include "common/lists.hpp"
#include "problems/marking/part_reading.hpp"
#include "problems/render/escape.hpp"
#include "problems/render/html.hpp"

namespace dsdrill {
namespace {

constexpr Phrase yours{"你的答案", "Yours"};
constexpr Phrase right{"正确答案", "Right"};

std::string_view class_of(Int place, const std::vector<Int>& wrong) {
  return contains(wrong, place) ? R"( class="miss")" : "";
}

std::string cells(const std::vector<Int>& numbers, const std::vector<Int>& wrong, Int first_place = 0) {
  std::string out;
  for (const Int number : numbers)
    out += fmt::format("<td{}>{}</td>", class_of(first_place++, wrong), number);
  return out;
}

/// An answer with its wrong triplets or cells marked.
std::string marked(const Answer& answer, const std::vector<Int>& wrong) {
  std::string out;
  Int place = 0;
  const core::Dense rows = answer.grid().rows;
  if (answer.layout() == Layout::tuples && !rows.empty()) {
    for (const auto& row : rows)
      out += fmt::format("<code{}>({})</code> ", class_of(place++, wrong), join(row, ","));
    return out;
  }
  if (answer.layout() == Layout::matrix) {
    for (const auto& row : rows)
      out += "<tr>" + cells(row, wrong, std::exchange(place, place + std::ssize(row))) + "</tr>";
    return R"(<div class="matrix"><table>)" + out + "</table></div>";
  }
  return html::inline_text(shown(answer));
}

std::string side_by_side(const Question& question, Int part, const GradedPart& graded, Lang lang) {
  const Answer& key = question.key[part];
  const std::optional<Answer> given =
      graded.verdict == Verdict::unreadable ? std::nullopt : read_part(question, part, graded.given).answer;
  const std::vector<Int> wrong =
      given && graded.verdict != Verdict::correct ? key.differ(*given).wrong_cells : std::vector<Int>();
  if (given && (key.layout() == Layout::row || key.layout() == Layout::list)) {
    const Cells table = key.grid();
    const std::string indices =
        key.layout() == Layout::list
            ? ""
            : fmt::format("<tr><th>{}[ ]</th>{}</tr>", table.name, html::index_cells(table));
    return fmt::format(R"(<div class="wide"><table class="strip">{})"
                       R"(<tr><th>{}</th>{}</tr><tr><th>{}</th>{}</tr></table></div>)",
                       indices, yours.in(lang), cells(given->grid().rows[0], wrong), right.in(lang),
                       cells(table.rows[0], {}));
  }
  std::string theirs = "<code>" + html::escape(graded.given) + "</code>";
  if (given && key.layout() != Layout::math) theirs = marked(*given, wrong);
  if (graded.verdict == Verdict::blank) theirs = verdict_phrase(graded.verdict).in(lang);
  return fmt::format(
      R"(<table class="pair"><tr><th>{} {}</th><td>{}</td></tr><tr><th>{}</th><td>{}</td></tr></table>)",
      yours.in(lang), question.part_name(part).in(lang), theirs, right.in(lang),
      question.is_choice() ? html::inline_text(question.shown_key(part).in(lang)) : marked(key, {}));
}

}  // namespace

std::string feedback_page(const Set& set, const Key& key, const Submission& submission, Lang lang) {
  std::string out =
      html::title_block(set.title, fmt::format("{} {} · <b>{} / {}</b>", html::escape(submission.student),
                                               html::escape(submission.name), decimal(submission.score()),
                                               decimal(set.full_score())));
  for (const Text& note : submission.notes)
    out += "<p class=\"advice\">" + html::escape(note.in(lang)) + "</p>\n";

  auto graded = submission.parts.begin();
  for (Int k = 0; k < std::ssize(key.questions); ++k) {
    const Question& question = key.questions[k];
    const Text score =
        set.questions[k].is_void
            ? Text("本题已取消", "void")
            : Text(fmt::format("{} / {}", decimal(submission.score_of(k)), decimal(set.questions[k].points)));
    out += "<section><div class=\"whole\">" + html::question_heading(k + 1, lang, score.in(lang)) +
           html::question(question, lang);
    bool all_right = true;
    for (Int part = 0; part < question.parts(); ++part, ++graded) {
      all_right = all_right && graded->verdict == Verdict::correct;
      out += side_by_side(question, part, *graded, lang);
      if (!graded->caret.empty()) out += "<pre>" + html::escape(graded->caret) + "</pre>";
      out += fmt::format("<p{}><b class=\"{}\">{} {}</b> {}</p>\n",
                         graded->feedback.empty() ? "" : R"( class="advice")", verdict_name(graded->verdict),
                         graded->verdict == Verdict::correct ? "✓" : "✗",
                         verdict_phrase(graded->verdict).in(lang), html::inline_text(graded->feedback));
    }
    out += fmt::format(
        "</div><details{}><summary>{}</summary><div class=\"solution\">{}</div></details></section>\n",
        all_right ? R"( class="screen")" : " open", Phrase{"解析", "Worked solution"}.in(lang),
        html::document(question.solution(), lang));
  }
  return html::page(set.title, lang, out);
}

}  // namespace dsdrill
