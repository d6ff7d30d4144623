#include "generator/output/pages.hpp"

#include "problems/render/escape.hpp"
#include "problems/render/html.hpp"

namespace dsdrill::assets {
extern const std::string_view paper_js;
}

namespace dsdrill {
namespace {

/// A phone must not capitalise or correct an answer.
constexpr std::string_view as_typed = R"(autocomplete="off" autocapitalize="off" spellcheck="false")";

std::string boxes(const Cells& table, Lang lang) {
  std::string indices;
  std::string cells;
  for (const Int index : counting(table.first, std::ssize(table.rows[0]))) {
    indices += fmt::format("<td>{}</td>", index);
    cells += fmt::format(R"(<td class="box"><input type="text" aria-label="{}[{}]" autocomplete="off"></td>)",
                         table.name, index);
  }
  return fmt::format(
      R"(<div class="wide"><table class="strip"><tr><th>{}</th>{}</tr><tr><th>{}</th>{}</tr></table></div>)",
      table.indexed_by.in(lang), indices, table.name, cells);
}

std::string options(const Question& question, Lang lang, const std::string& group) {
  std::string out = R"(<div class="options">)";
  for (const auto& [letter, text] : question.lettered_options()) {
    out += fmt::format(R"(<label><input type="radio" name="{0}" value="{1}"> {1}. {2}</label>)", group,
                       letter, html::inline_text(text.in(lang)));
  }
  return out + "</div>";
}

std::string answer_field(const Question& question, Int part, Lang lang, const std::string& group) {
  const Answer& key = question.key[part];
  if (question.is_choice()) return options(question, lang, group);
  if (key.layout() == Layout::row) return boxes(key.grid(), lang);
  const bool matrix = key.layout() == Layout::matrix;
  const std::string field = matrix || key.layout() == Layout::tuples
                                ? fmt::format(R"(<textarea rows="{}" {}></textarea>)",
                                              matrix ? key.grid().rows.size() : 2, as_typed)
                                : fmt::format(R"(<input type="text" {}>)", as_typed);
  return fmt::format(R"(<p class="note">{}</p><label class="answer">{} {}</label>)",
                     html::escape(question.form(part).in(lang)), Phrase{"答：", "Answer:"}.in(lang), field);
}

std::string title_block(const Set& set, const Text& byline) {
  return html::title_block(set.title, html::escape(byline.in(set.lang)));
}

std::string question_heading(const Set& set, Int index) {
  return html::question_heading(index + 1, set.lang, points_text(set.questions[index].points).in(set.lang));
}

}  // namespace

std::string paper_body(const Set& set, const Set::Paper& paper, const Questions& questions) {
  const Lang lang = set.lang;
  const std::string id = html::escape(paper.id);
  std::string out = fmt::format("<main data-set=\"{}\" data-paper=\"{}\">\n", html::escape(set.id), id);
  out += title_block(
      set, tr("试卷 {0} · 共 {1} 题 · 满分 {2}", "Paper {0} · {3} · {2}", paper.id, questions.size(),
              points_text(set.full_score()), counted(std::ssize(questions), "question")));
  out += fmt::format(
      R"(<div class="identity"><label>{} <input type="text" data-field="name" value="{}"></label>)"
      R"(<label>{} <input type="text" data-field="student" value="{}" {}></label></div>)",
      Phrase{"姓名", "Name"}.in(lang), html::escape(paper.name), Phrase{"学号", "Student ID"}.in(lang),
      set.roster ? id : "", as_typed);
  for (Int k = 0; k < std::ssize(questions); ++k) {
    const Question& question = questions[k];
    out +=
        "\n<section class=\"whole\">" + question_heading(set, k) + html::document(question.statement(), lang);
    for (Int part = 0; part < question.parts(); ++part) {
      const std::string slot = question.slot(k + 1, part);
      out += fmt::format(R"(<div data-slot="{}">{}</div>)", slot,
                         answer_field(question, part, lang, fmt::format("{}-{}", id, slot)));
    }
    out += "</section>";
  }
  return out + "\n</main>\n";
}

std::string paper_page(const Set& set, const std::string& body) {
  constexpr Phrase button{"保存答题卡", "Save answer sheet"};
  constexpr Phrase advice{"作答后点此保存，再提交下载到的 .yaml 文件。",
                          "When you are done, save, and hand in the .yaml file that is downloaded."};
  constexpr Phrase answered{"已答", "Answered"};
  return html::page_start(set.title, set.lang) + body +
         fmt::format(
             "<div class=\"save\"><button type=\"button\">{}</button><div class=\"note\">{} "
             "<output></output> · {}</div></div>\n",
             button.in(set.lang), answered.in(set.lang), advice.in(set.lang)) +
         html::page_end(assets::paper_js);
}

std::string solutions_page(const Set& set, const Set::Paper& paper, const Questions& questions) {
  const Lang lang = set.lang;
  std::string out = title_block(
      set, tr("参考答案与解析 · 试卷 {} {}", "Worked solutions · paper {} {}", paper.id, paper.name));
  for (Int k = 0; k < std::ssize(questions); ++k) {
    out += fmt::format("<section class=\"whole\">{}{}<div class=\"solution\">{}</div></section>\n",
                       question_heading(set, k), html::question(questions[k], lang),
                       html::document(questions[k].solution(), lang));
  }
  return html::page(set.title, lang, out);
}

}  // namespace dsdrill
