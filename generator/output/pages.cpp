#include "generator/output/pages.hpp"

#include "problems/render/html.hpp"

namespace dsdrill::assets {
extern const std::string_view paper_js;
}

namespace dsdrill {
namespace {

/// A phone must not capitalise or correct an answer.
constexpr std::string_view as_typed = R"(autocomplete="off" autocapitalize="off" spellcheck="false")";

Html boxes(const Cells& table, Lang lang) {
  Html indices;
  Html cells;
  for (const Int index : counting(table.first, std::ssize(table.rows[0]))) {
    indices += html::format("<td>{}</td>", index);
    cells +=
        html::format(R"(<td class="box"><input type="text" aria-label="{}[{}]" autocomplete="off"></td>)",
                     table.name, index);
  }
  return html::format(
      R"(<div class="wide"><table class="strip"><tr><th>{}</th>{}</tr><tr><th>{}</th>{}</tr></table></div>)",
      table.indexed_by.in(lang), indices, table.name, cells);
}

Html options(const Question& question, Lang lang, const std::string& group) {
  Html out = html::format(R"(<div class="options">)");
  for (const auto& [letter, text] : question.lettered_options()) {
    out.add(R"(<label><input type="radio" name="{0}" value="{1}"> {1}. {2}</label>)", group, letter,
            html::inline_text(text.in(lang)));
  }
  return out + html::format("</div>");
}

Html answer_field(const Question& question, Int part, Lang lang, const std::string& group) {
  const Answer& key = question.key[part];
  if (question.is_choice()) return options(question, lang, group);
  if (key.layout() == Layout::row) return boxes(key.grid(), lang);
  const bool matrix = key.layout() == Layout::matrix;
  const Html field = matrix || key.layout() == Layout::tuples
                         ? html::format(R"(<textarea rows="{}" {}></textarea>)",
                                        matrix ? key.grid().rows.size() : 2, Html::embedded<as_typed>())
                         : html::format(R"(<input type="text" {}>)", Html::embedded<as_typed>());
  return html::format(R"(<p class="note">{}</p><label class="answer">{} {}</label>)",
                      html::escape(question.form(part).in(lang)), Phrase{"答：", "Answer:"}.in(lang), field);
}

Html title_block(const Set& set, const Text& byline) {
  return html::title_block(set.title, html::escape(byline.in(set.lang)));
}

Html question_heading(const Set& set, Int index) {
  return html::question_heading(index + 1, set.lang, points_text(set.questions[index].points).in(set.lang));
}

}  // namespace

Html paper_body(const Set& set, const Set::Paper& paper, const Questions& questions) {
  const Lang lang = set.lang;
  const Html id = html::escape(paper.id);
  Html out = html::format("<main data-set=\"{}\" data-paper=\"{}\">\n", html::escape(set.id), id);
  out += title_block(
      set, tr("试卷 {0} · 共 {1} 题 · 满分 {2}", "Paper {0} · {3} · {2}", paper.id, questions.size(),
              points_text(set.full_score()), counted(std::ssize(questions), "question")));
  out.add(R"(<div class="identity"><label>{} <input type="text" data-field="name" value="{}"></label>)"
          R"(<label>{} <input type="text" data-field="student" value="{}" {}></label></div>)",
          Phrase{"姓名", "Name"}.in(lang), html::escape(paper.name), Phrase{"学号", "Student ID"}.in(lang),
          set.roster ? id : Html(), Html::embedded<as_typed>());
  for (Int k = 0; k < std::ssize(questions); ++k) {
    const Question& question = questions[k];
    out += html::format("\n<section class=\"whole\">") + question_heading(set, k) +
           html::document(question.statement(), lang);
    for (Int part = 0; part < question.parts(); ++part) {
      const std::string slot = question.slot(k + 1, part);
      out.add(R"(<div data-slot="{}">{}</div>)", slot,
              answer_field(question, part, lang, paper.id + "-" + slot));
    }
    out.add("</section>");
  }
  return out + html::format("\n</main>\n");
}

Html paper_page(const Set& set, const Html& body) {
  constexpr Phrase button{"保存答题卡", "Save answer sheet"};
  constexpr Phrase advice{"作答后点此保存，再提交下载到的 .yaml 文件。",
                          "When you are done, save, and hand in the .yaml file that is downloaded."};
  constexpr Phrase answered{"已答", "Answered"};
  return html::page_start(set.title, set.lang) + body +
         html::format(
             "<div class=\"save\"><button type=\"button\">{}</button><div class=\"note\">{} "
             "<output></output> · {}</div></div>\n",
             button.in(set.lang), answered.in(set.lang), advice.in(set.lang)) +
         html::page_end(Html::embedded<assets::paper_js>());
}

Html solutions_page(const Set& set, const Set::Paper& paper, const Questions& questions) {
  const Lang lang = set.lang;
  Html out = title_block(
      set, tr("参考答案与解析 · 试卷 {} {}", "Worked solutions · paper {} {}", paper.id, paper.name));
  for (Int k = 0; k < std::ssize(questions); ++k) {
    out.add("<section class=\"whole\">{}{}<div class=\"solution\">{}</div></section>\n",
            question_heading(set, k), html::question(questions[k], lang),
            html::document(questions[k].solution(), lang));
  }
  return html::page(set.title, lang, out);
}

}  // namespace dsdrill
