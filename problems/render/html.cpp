#include "problems/render/html.hpp"

#include "problems/render/spans.hpp"
#include "problems/render/svg.hpp"
#include "problems/render/typeset.hpp"

namespace dsdrill::assets {
extern const std::string_view page_css;
}

namespace dsdrill::html {
namespace {

/// Moodle's emoticon filter would make a picture of the (n) in O(n).
Html unfiltered(Html text, Styling styling) {
  if (styling == Styling::sheet) return text;
  return html::format(R"(<span class="nolink">{}</span>)", text);
}

/// A long nest of calls may be broken after an opening bracket, and then need not be within a name.
Html breakable(std::string_view code, Styling styling) {
  constexpr std::size_t fits_a_phone = 24;
  const bool is_nest = styling == Styling::sheet && code.size() > fits_a_phone && !has_any_of(code, "' ");
  Html out;
  for (std::size_t at = code.find('('); is_nest && at != absent; at = code.find('(')) {
    out.add("{}<wbr/>", code.substr(0, at + 1));
    code.remove_prefix(at + 1);
  }
  return out + html::escape(code);
}

struct Writer {
  Lang lang;
  Styling styling;

  [[nodiscard]] Html borders() const {
    if (styling == Styling::sheet) return {};
    return html::format(R"( border="1" cellpadding="5" style="border-collapse:collapse;text-align:center")");
  }

  Html operator()(const Text& text) const {
    return html::format("<p>{}</p>\n", inline_text(text.in(lang), styling));
  }

  Html operator()(const Grid& grid) const {
    const bool top = grid.heads == Grid::Heads::top;
    Html rows;
    for (const auto& row : grid.rows) {
      rows.add("<tr>");
      for (const Text& cell : row) {
        const bool heading = top ? &row == grid.rows.data() : &cell == row.data();
        rows.add("<{0}>{1}</{0}>", heading ? "th" : "td", inline_text(cell.in(lang), styling));
      }
      rows.add("</tr>");
    }
    return html::format("<div class=\"wide\"><table class=\"{}\"{}>{}</table></div>\n",
                        top ? "list" : "strip", borders(), rows);
  }

  Html operator()(const MatrixFigure& matrix) const {
    const Html name = matrix.name.empty() ? Html() : html::format("<span><i>{}</i> =</span>", matrix.name);
    Html out = html::format(R"(<div class="wide matrix">{}<table{}>)", name, borders());
    for (const auto& row : matrix.rows) {
      out.add("<tr>");
      for (const Int number : row) out.add("<td>{}</td>", replace_all(std::to_string(number), "-", "−"));
      out.add("</tr>");
    }
    return out + html::format("</table></div>\n");
  }

  Html operator()(const Listing& listing) const {
    Html lines;
    for (const Text& line : listing.lines) {
      std::string_view rest = line.in(lang);
      // On a phone a line goes on beneath itself, further in than it began.
      const std::size_t depth = std::min(rest.find_first_not_of(' '), rest.size());
      if (styling == Styling::sheet) lines.add(R"(<span style="--hang:{}ch">)", depth + 4);
      for (std::size_t at = rest.find(Listing::blank); at != absent; at = rest.find(Listing::blank)) {
        lines.add(R"({}<b class="gap">{}</b>)", rest.substr(0, at), Listing::blank);
        rest.remove_prefix(at + Listing::blank.size());
      }
      lines.add("{}\n", rest);
      if (styling == Styling::sheet) lines.add("</span>");
    }
    return html::format("<pre class=\"listing\">{}</pre>\n", unfiltered(lines, styling));
  }

  template <class Figure>
  Html operator()(const Figure& figure) const {
    return html::format("<div class=\"wide\">{}</div>\n", svg(picture_of(figure, lang)));
  }
};

}  // namespace

Html inline_text(std::string_view text, Styling styling) {
  const Html blanks = styling == Styling::sheet ? Html() : html::format(R"( style="white-space:pre-wrap")");
  Html out;
  for (const auto& [style, inside] : spans_of(text)) {
    switch (style) {
      case Span::Style::plain:
        // A browser would show a teacher's 'a  b' as 'a b', which is another string.
        if (has_part(inside, "  ")) {
          out.add(R"(<span style="white-space:pre-wrap">{}</span>)", inside);
        } else {
          out.add_text(inside);
        }
        break;
      case Span::Style::code: out.add("<code{}>{}</code>", blanks, breakable(inside, styling)); break;
      case Span::Style::subscript: out.add("<sub>{}</sub>", inside); break;
      case Span::Style::math: out += typeset(inside); break;
      case Span::Style::line_end: out.add("<br>"); break;
    }
  }
  return unfiltered(std::move(out), styling);
}

Html document(const Document& document, Lang lang, Styling styling) {
  Html out;
  for (const Block& block : document.blocks) out += std::visit(Writer{lang, styling}, block);
  return out;
}

Html option_content(const ShownOption& option, Lang lang, Styling styling) {
  if (option.matrix.empty()) return inline_text(option.text.in(lang), styling);
  return Writer{lang, styling}(MatrixFigure{"", option.matrix});
}

Html options(const Question& question, Lang lang, std::string_view group) {
  constexpr Int page_width = 82;  // in terminal columns
  constexpr Int phone_width = 42;
  const std::vector<ShownOption> all = shown_options(question);
  Html out = html::format(R"(<div class="options" style="--across:{};--on-phone:{}">)",
                          options_per_line(all, lang, page_width), options_per_line(all, lang, phone_width));
  for (const ShownOption& option : all) {
    const Html button =
        group.empty() ? Html()
                      : html::format(R"(<input type="radio" name="{}" value="{}">)", group, option.letter);
    out.add("<{0}>{1}<span>{2}.</span> <div>{3}</div></{0}>", group.empty() ? "div" : "label", button,
            option.letter, option_content(option, lang));
  }
  out.add("</div>\n");
  return out;
}

Html question(const Question& question, Lang lang) {
  Html out = document(question.statement(), lang);
  if (question.is_choice()) out += options(question, lang);
  return out;
}

Html question_heading(Int number, Lang lang, std::string_view aside) {
  return html::format("<h2>{} <small>{}</small></h2>\n", tr("第 {} 题", "Question {}", number).in(lang),
                      aside);
}

Html title_block(std::string_view title, const Html& byline) {
  return html::format("<h1>{}</h1>\n<p class=\"byline\">{}</p>\n", title, byline);
}

Html index_cells(const Cells& row) {
  Html out;
  for (const Int index : counting(row.first, std::ssize(row.rows[0]))) out.add("<th>{}</th>", index);
  return out;
}

Html index_rows(const Cells& row, Lang lang) {
  Html out = html::format("<tr><th>{}</th>{}</tr>", row.indexed_by.in(lang), index_cells(row));
  if (row.letters.empty()) return out;
  out.add("<tr><th>{}</th>", letters_heading(row, lang));
  for (const char32_t letter : row.letters) out.add("<td><code>{}</code></td>", shown_letter(letter));
  out.add("</tr>");
  return out;
}

Html page(std::string_view title, Lang lang, const Html& body) {
  return html::format("{}<main>\n{}</main>\n{}", page_start(title, lang), body, page_end());
}

Html page_start(std::string_view title, Lang lang) {
  return html::format(R"(<!DOCTYPE html>
<html lang="{}">
<head>
<meta charset="utf-8">
{}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>{}</title>
<style>
{}</style>
</head>
<body>
)",
                      lang == Lang::zh ? "zh-CN" : "en", Html::embedded<signature>(), title,
                      Html::embedded<assets::page_css>());
}

Html page_end(const Html& script) {
  return (script.empty() ? Html() : html::format("<script>\n{}</script>\n", script)) +
         html::format("</body>\n</html>\n");
}

}  // namespace dsdrill::html
