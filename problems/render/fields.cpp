#include "problems/render/fields.hpp"

#include "problems/render/arrangement.hpp"
#include "problems/render/html.hpp"

namespace dsdrill::html {
namespace {

/// A phone must not capitalise or correct an answer.
constexpr std::string_view as_typed = R"(autocomplete="off" autocapitalize="off" spellcheck="false")";

Html boxes(const Question& question, const AnswerSpace& space, Int number, Lang lang) {
  const std::vector<Int> indices = counting(space.cells.first, std::ssize(space.cells.rows[0]));
  Html out = html::format(R"(<div class="wide"><table class="strip boxes" style="--cells:{}">{})",
                          indices.size(), index_rows(space.cells, lang));
  for (const Int part : space.parts) {
    const std::string_view name = question.key[part].grid().name;
    out.add(R"(<tr data-slot="{}"><th>{}</th>)", question.slot(number, part), name);
    for (const Int index : indices)
      out.add(R"(<td class="box"><input type="text" aria-label="{}[{}]" autocomplete="off"></td>)", name,
              index);
    out.add("</tr>");
  }
  out.add("</table></div>");
  return out;
}

/// What printed paper has in place of the line to type on, if its numbers have names.
Html named_blanks(const AnswerSpace& space) {
  Html out;
  for (const std::string_view head : space.cells.heads) out.add(R"(<i>{}</i> = <u></u> )", head);
  return html::format(R"(<span class="printed">{}</span>)", out);
}

Html typing_place(const AnswerSpace& space, Int open_lines) {
  const Html plain = Html::embedded<as_typed>();
  switch (space.layout) {
    case Layout::lines:
      return html::format(R"(<textarea class="open" rows="{}" {}></textarea>)", open_lines, plain);
    case Layout::matrix:
      return html::format(R"(<textarea rows="{}" {}></textarea>)", space.cells.rows.size(), plain);
    case Layout::tuples: return html::format(R"(<textarea rows="3" {}></textarea>)", plain);
    case Layout::named:
      return html::format(R"(<input type="text" class="screen" {}>{})", plain, named_blanks(space));
    default: return html::format(R"(<input type="text" {}>)", plain);
  }
}

}  // namespace

Html answer_fields(const Question& question, Int number, Lang lang, std::string_view paper, Int open_lines) {
  if (question.is_choice()) {
    const std::string slot = question.slot(number, 0);
    return html::format(R"(<div data-slot="{}">{}</div>)", slot,
                        options(question, lang, fmt::format("{}-{}", paper, slot)));
  }
  Html out;
  for (const AnswerSpace& space : answer_spaces(question)) {
    if (space.layout == Layout::row) {
      out += boxes(question, space, number, lang);
      continue;
    }
    const Int part = space.parts[0];
    out.add(R"(<div data-slot="{}">)", question.slot(number, part));
    if (space.layout != Layout::lines)
      out.add(R"(<p class="note screen">{}</p>)", question.form(part).in(lang));
    out.add(R"(<label class="answer"><span>{}</span>{}<small class="printed">{}</small></label></div>)",
            answer_label(question, part).in(lang), typing_place(space, open_lines),
            written_form(question, part).in(lang));
  }
  return out;
}

}  // namespace dsdrill::html
