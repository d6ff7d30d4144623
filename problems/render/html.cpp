#include "problems/render/html.hpp"

#include "problems/render/escape.hpp"
#include "problems/render/svg.hpp"
#include "problems/render/typeset.hpp"

namespace dsdrill::assets {
extern const std::string_view page_css;
}

namespace dsdrill::html {
namespace {

struct Writer {
  Lang lang;
  Styling styling;

  [[nodiscard]] std::string_view borders() const {
    return styling == Styling::sheet
               ? ""
               : R"( border="1" cellpadding="5" style="border-collapse:collapse;text-align:center")";
  }

  std::string operator()(const Text& text) const { return "<p>" + inline_text(text.in(lang)) + "</p>\n"; }

  std::string operator()(const Grid& grid) const {
    const bool top = grid.heads == Grid::Heads::top;
    std::string out =
        fmt::format(R"(<div class="wide"><table class="{}"{}>)", top ? "list" : "strip", borders());
    for (const auto& row : grid.rows) {
      out += "<tr>";
      for (const Text& cell : row) {
        const bool heading = top ? &row == grid.rows.data() : &cell == row.data();
        out.append(heading ? "<th>" : "<td>")
            .append(inline_text(cell.in(lang)))
            .append(heading ? "</th>" : "</td>");
      }
      out += "</tr>";
    }
    return out + "</table></div>\n";
  }

  std::string operator()(const MatrixFigure& matrix) const {
    std::string out =
        fmt::format(R"(<div class="wide matrix"><span><i>{}</i> =</span><table{}>)", matrix.name, borders());
    for (const auto& row : matrix.rows)
      out += "<tr><td>" + replace_all(join(row, "</td><td>"), "-", "−") + "</td></tr>";
    return out + "</table></div>\n";
  }

  template <class Figure>
  std::string operator()(const Figure& figure) const {
    return R"(<div class="wide">)" + svg::draw(figure, lang) + "</div>\n";
  }
};

}  // namespace

std::string inline_text(std::string_view text) {
  std::string out;
  out.reserve(text.size() + 32);
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (c == '\n') {
      out += "<br>";
    } else if (c == markup::code || c == markup::subscript || c == markup::math) {
      const std::string_view inside = text.substr(at + 1, text.find(markup::end, at) - at - 1);
      if (c == markup::code) out += "<code>" + escape(inside) + "</code>";
      if (c == markup::subscript) out += "<sub>" + escape(inside) + "</sub>";
      if (c == markup::math) out += typeset(inside);
      at += inside.size() + 1;
    } else {
      add_escaped(out, c);
    }
  }
  return out;
}

std::string document(const Document& document, Lang lang, Styling styling) {
  std::string out;
  for (const Block& block : document.blocks) out += std::visit(Writer{lang, styling}, block);
  return out;
}

std::string question(const Question& question, Lang lang) {
  std::string out = document(question.statement(), lang);
  if (!question.is_choice()) return out;
  out += R"(<div class="options">)";
  for (const auto& [letter, text] : question.lettered_options())
    out += fmt::format("<div>{}. {}</div>", letter, inline_text(text.in(lang)));
  return out + "</div>\n";
}

std::string question_heading(Int number, Lang lang, std::string_view aside) {
  return fmt::format("<h2>{} <small>{}</small></h2>\n", tr("第 {} 题", "Question {}", number).in(lang),
                     escape(aside));
}

std::string title_block(std::string_view title, std::string_view byline) {
  return fmt::format("<h1>{}</h1>\n<p class=\"byline\">{}</p>\n", escape(title), byline);
}

std::string index_cells(const Cells& row) {
  return "<th>" + join(counting(row.first, std::ssize(row.rows[0])), "</th><th>") + "</th>";
}

std::string page(std::string_view title, Lang lang, std::string_view body) {
  return fmt::format("{}<main>\n{}</main>\n{}", page_start(title, lang), body, page_end());
}

std::string page_start(std::string_view title, Lang lang) {
  return fmt::format(R"(<!DOCTYPE html>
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
                     lang == Lang::zh ? "zh-CN" : "en", signature, escape(title), assets::page_css);
}

std::string page_end(std::string_view script) {
  return (script.empty() ? "" : fmt::format("<script>\n{}</script>\n", script)) + "</body>\n</html>\n";
}

}  // namespace dsdrill::html
