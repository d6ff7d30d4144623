#include "generator/output/pages.hpp"

#include "common/lists.hpp"
#include "generator/output/answer_sheet.hpp"
#include "generator/output/paper_plan.hpp"
#include "problems/render/fields.hpp"
#include "problems/render/html.hpp"

namespace dsdrill::assets {
extern const std::string_view paper_js;
}

namespace dsdrill {
namespace {

/// A <main> element that, in print, has `head` at the top of each page and numbers its pages from 1.
Html running_pages(const Set& set, const Set::Paper& paper, const Html& head, const Html& content) {
  // A named page with a counter of its own: the counter `page` cannot start again within a document.
  const std::string name = fmt::format("p{:x}", fingerprint(paper.id));
  const Html number = set.lang == Lang::zh ? html::format(R"("第 " counter({}) " 页")", name)
                                           : html::format(R"("Page " counter({}))", name);
  return html::format(
      R"(<main class="paper" data-paper="{5}" style="page:{0}"><style>@page {0}{{counter-increment:{0};@bottom-center{{content:{1};font-size:9pt}}}}</style>)"
      "\n<header><div><span>{2}</span><span>{3}</span></div></header>\n<div class=\"leaves\">{4}</div></main>\n",
      name, number, set.title, head, content, paper.id);
}

Html identity_fields(const Set& set, const Set::Paper& paper) {
  const auto field = [&](Phrase label, std::string_view name, std::string_view value) {
    return html::format(
        R"(<label class="{1}">{0} <input type="text" data-field="{1}" value="{2}" autocomplete="off" autocapitalize="off"></label>)",
        label.in(set.lang), name, value);
  };
  return html::format("<div class=\"identity\">{}{}{}</div>\n", field(class_label, "class", paper.group),
                      field(id_label, "student", set.roster ? paper.id : ""),
                      field(name_label, "name", paper.name));
}

/// A question's number and points, after the heading of any section that it starts.
Html question_start(const Set& set, Int index) {
  const Text heading = section_heading(set, index);
  return html::format(R"({}<b class="lead">{}</b>)",
                      heading.empty() ? Html() : html::format("<h2>{}</h2>", heading.in(set.lang)),
                      question_lead(set, index).in(set.lang));
}

/// Shown until the script hides it: an iPhone's preview of a file runs none.
Html without_script(const Set& set, const Set::Paper& paper, const Questions& questions) {
  constexpr Phrase notice{
      "这里不能运行网页脚本，填在下面试卷里的答案无法保存。请换用浏览器打开本文件；"
      "或把这份答题卡复制到备忘录，在各题的冒号后写上答案，再提交这段文字。",
      "Scripts do not run here, so what you type into the paper below cannot be saved. Open this file in a "
      "browser; or copy this sheet into a note, type each answer after its colon, and hand in that text."};
  return html::format("<aside class=\"no-script\"><p>{}</p><pre>{}</pre></aside>\n", notice.in(set.lang),
                      bare_answer_sheet(set, paper, questions));
}

Html saving_bar(Lang lang) {
  constexpr Phrase no_downloads{
      "微信、QQ 等内置浏览器不能下载文件。请用“复制答案”，或换用浏览器打开。",
      "This app's built-in browser cannot download files. Use Copy answers, or open the paper in a browser."};
  constexpr Phrase saved{"请提交下载到的 .yaml 文件。如果没有下载到，请用“复制答案”。",
                         "Hand in the .yaml file that was downloaded. If none was, use Copy answers."};
  constexpr Phrase copy{
      "把下面的全部文字粘贴到作业的文本框，或存为 .txt 文件提交。",
      "Paste all of this text into the assignment's text box, or hand it in as a .txt file."};
  Html out = html::format(
      R"(<div class="save" hidden><button type="button" id="save">{}</button> )"
      R"(<button type="button" id="copy">{}</button> <span class="note">{} <output></output></span>)",
      Phrase{"保存答题卡", "Save answer sheet"}.in(lang), Phrase{"复制答案", "Copy answers"}.in(lang),
      Phrase{"已答", "Answered"}.in(lang));
  out.add(R"(<p class="note" id="no-downloads" hidden>{}</p><p class="note" id="saved" hidden>{}</p>)",
          no_downloads.in(lang), saved.in(lang));
  out.add(
      "<label class=\"note\" id=\"text\" hidden>{}<textarea rows=\"5\" readonly></textarea></label></div>\n",
      copy.in(lang));
  return out;
}

Html answers_in_brief(const Questions& questions, Lang lang) {
  Html out;
  for (Int k = 0; k < std::ssize(questions); ++k) {
    for (Int part = 0; part < questions[k].parts(); ++part) {
      out.add("<div><b>{}</b> <span>{}</span></div>", part_number(questions[k], k, part),
              html::inline_text(brief_key(questions[k], part).in(lang)));
    }
  }
  return html::format("<div class=\"brief\">{}</div>\n", out);
}

}  // namespace

Html paper_body(const Set& set, const Set::Paper& paper, const Questions& questions) {
  const Lang lang = set.lang;
  Html out = html::title_block(set.title, html::escape(paper_byline(set, paper).in(lang))) +
             identity_fields(set, paper);
  out.add(R"(<div class="scores">{}</div>)",
          html::document({.blocks = mapped<Block>(score_boxes(set), std::identity())}, lang));
  if (!set.instructions.empty()) out.add("<p class=\"instructions\">{}</p>\n", set.instructions);
  out.add("<p class=\"note\">{}</p>\n", marking_notice(set, questions).in(lang));
  for (Int k = 0; k < std::ssize(questions); ++k) {
    out.add("<section class=\"whole\">{}{}{}</section>\n", question_start(set, k),
            html::document(questions[k].statement(), lang),
            html::answer_fields(questions[k], k + 1, lang, paper.id, lines_for(set.questions[k].points)));
  }
  return running_pages(set, paper, html::escape(running_name(set, paper).in(lang)), out);
}

Html paper_page(const Set& set, const Set::Paper& paper, const Questions& questions, const Html& body) {
  return html::page_start(set.title, set.lang) + without_script(set, paper, questions) + body +
         saving_bar(set.lang) + html::page_end(Html::embedded<assets::paper_js>());
}

Html solutions_page(const Set& set, const Set::Paper& paper, const Questions& questions) {
  const Lang lang = set.lang;
  const Html byline = html::escape(key_byline(set, paper).in(lang));
  Html out = html::title_block(set.title, byline) + answers_in_brief(questions, lang);
  for (Int k = 0; k < std::ssize(questions); ++k) {
    out.add("<section><div class=\"whole\">{}{}</div><div class=\"solution\">{}</div></section>\n",
            question_start(set, k), html::question(questions[k], lang),
            html::document(questions[k].solution(), lang));
  }
  return html::page_start(set.title, lang) + running_pages(set, paper, byline, out) + html::page_end();
}

}  // namespace dsdrill
