#include "generator/output/answers_page.hpp"

#include <algorithm>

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

Html cells(const Questions& questions, Lang lang) {
  Html out;
  for (const Question& question : questions) {
    for (Int part = 0; part < question.parts(); ++part) {
      const bool open = question.key[part].layout() == Layout::lines;
      out.add("<td>{}</td>", html::inline_text(open ? "–" : brief_key(question, part).in(lang)));
    }
  }
  return out;
}

Html row(const Set::Paper& paper, const Html& cells) {
  return html::format("<tr><th>{}</th>{}</tr>\n", paper.label(), cells);
}

void share_row(std::vector<SharedRow>& rows, const Set::Paper& paper, const Html& cells) {
  auto shared = std::ranges::find_if(rows, [&](const SharedRow& one) {
    return one.version == paper.version && one.cells.str() == cells.str();
  });
  if (shared == rows.end()) shared = rows.insert(rows.end(), SharedRow{paper.version, cells});
  shared->students.push_back(paper.label());
}

Html end(const std::vector<SharedRow>& rows, Lang lang) {
  Html out;
  Html holders;
  for (const SharedRow& one : rows) {
    const Text name = paper_name({.id = "", .version = one.version});
    const Text count = tr("{0} 人", "{1}", one.students.size(), counted(std::ssize(one.students), "student"));
    out.add("<tr><th><b>{}</b> <small>{}</small></th>{}</tr>\n", name.in(lang), count.in(lang), one.cells);
    holders.add("<p class=\"holders\"><b>{}</b> ", tr("{}（{}）", "{} ({})", name, count).in(lang));
    for (const std::string& student : one.students) holders.add("<span>{}</span> ", student);
    holders.add("</p>\n");
  }
  return html::format("{}</table>\n{}</main>\n", out, holders) + html::page_end();
}

}  // namespace dsdrill::answers_page
