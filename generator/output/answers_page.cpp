#include "generator/output/answers_page.hpp"

#include "generator/output/paper_plan.hpp"
#include "problems/render/html.hpp"

namespace dsdrill::answers_page {

Html start(const Set& set, const Questions& first) {
  const Lang lang = set.lang;
  const Html byline = html::escape(Phrase{"答案总表", "The answers of every paper"}.in(lang));
  Html out = html::page_start(set.title, lang);
  out.add(R"(<main class="answers">{}<table><thead><tr><th>{}</th>)", html::title_block(set.title, byline),
          Phrase{"试卷", "Paper"}.in(lang));
  for (Int k = 0; k < std::ssize(first); ++k) {
    for (Int part = 0; part < first[k].parts(); ++part) {
      const Text under =
          first[k].parts() > 1 ? Text(first[k].part_name(part)) : points_text(set.questions[k].points);
      out.add("<th>{} <small>{}</small></th>", part_number(first[k], k, part), under.in(lang));
    }
  }
  out.add("</tr></thead>\n");
  return out;
}

Html row(const Set& set, const Set::Paper& paper, const Questions& questions) {
  Html out = html::format("<tr><th>{} <b>{}</b></th>", paper.label(), paper.version);
  for (const Question& question : questions) {
    for (Int part = 0; part < question.parts(); ++part) {
      const bool open = question.key[part].layout() == Layout::lines;
      out.add("<td>{}</td>", html::inline_text(open ? "–" : brief_key(question, part).in(set.lang)));
    }
  }
  out.add("</tr>\n");
  return out;
}

Html end() { return html::format("</table></main>\n") + html::page_end(); }

}  // namespace dsdrill::answers_page
