#include "problems/render/html.hpp"

#include "common/unicode.hpp"
#include "problems/render/svg.hpp"

namespace dsdrill::assets {
extern const std::string_view page_css;
}

namespace dsdrill::html {
namespace {

void add_escaped(std::string& out, char c) {
  switch (c) {
    case '&': out += "&amp;"; break;
    case '<': out += "&lt;"; break;
    case '>': out += "&gt;"; break;
    case '"': out += "&quot;"; break;
    default: out += c;
  }
}

/// Italic variables, real minus signs, and no stars between factors.
std::string symbols(std::string_view formula) {
  std::string out;
  const std::string text = replace_all(replace_all(formula, ">=", "≥"), "<=", "≤");
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (is_letter(c)) {
      out.append("<i>").append(1, c).append("</i>");
    } else if (c == '*') {
      if (text[at + 1] != '(' && !is_letter(text[at + 1])) out += "×";
    } else if (c == '-' || c == '+') {
      out += c == '-' ? " − " : " + ";
    } else {
      add_escaped(out, c);
    }
  }
  return out;
}

/// A term that ends in a division by a number becomes a fraction.
std::string terms(std::string_view formula) {
  std::string out;
  std::size_t start = 0;
  Int depth = 0;
  for (std::size_t at = 0; at <= formula.size(); ++at) {
    const char c = at < formula.size() ? formula[at] : '+';
    depth += (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0);
    if ((c != '+' && c != '-') || (depth != 0 && at < formula.size())) continue;
    const std::string_view term = formula.substr(start, at - start);
    const std::size_t slash = term.find('/');
    if (slash != std::string_view::npos && parse_int(term.substr(slash + 1))) {
      out += fmt::format(
          R"(<span class="frac"><span>{}</span><span class="slash">/</span><span>{}</span></span>)",
          symbols(term.substr(0, slash)), term.substr(slash + 1));
    } else {
      out += symbols(term);
    }
    out += symbols(formula.substr(at, 1));
    start = at + 1;
  }
  return out;
}

std::string formula(std::string_view text) {
  const std::size_t question = text.find(" ? ");
  const std::size_t colon = text.find(" : ", question);
  if (colon == std::string_view::npos) return R"(<span class="math">)" + terms(text) + "</span>";
  const std::string_view condition = text.substr(0, question);
  const std::string_view rest = condition == "i>=j" ? "i<j" : (condition == "i<=j" ? "i>j" : "else");
  return fmt::format(R"(<span class="math cases"><span>{} ({}); </span><span>{} ({})</span></span>)",
                     terms(text.substr(question + 3, colon - question - 3)), symbols(condition),
                     terms(text.substr(colon + 3)), symbols(rest));
}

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

std::string escape(std::string_view text) {
  std::string out;
  out.reserve(text.size());
  for (const char c : printable(text, true)) add_escaped(out, c);
  return out;
}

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
      if (c == markup::math) out += formula(inside);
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
  Choice choice{0};
  for (const Text& option : question.option_texts()) {
    out += fmt::format("<div>{}. {}</div>", choice.letter(), inline_text(option.in(lang)));
    ++choice.index;
  }
  return out + "</div>\n";
}

std::string question_heading(Int number, Lang lang, std::string_view aside) {
  return fmt::format("<h2>{} <small>{}</small></h2>\n", tr("第 {} 题", "Question {}", number).in(lang),
                     escape(aside));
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
