#include "problems/render/terminal.hpp"

#include "problems/render/arrangement.hpp"
#include "problems/render/text_figures.hpp"

namespace dsdrill::terminal {

std::string document(const Document& document, Lang lang, std::string_view margin, std::string_view lead) {
  std::string out;
  bool after_figure = false;
  for (const Block& block : document.blocks) {
    const bool figure = !std::holds_alternative<Text>(block);
    if (out.empty() && figure && !lead.empty()) add_line(out, margin, lead);
    if (!out.empty() && (figure || after_figure)) add_line(out, margin, "");
    after_figure = figure;
    out += std::visit(
        [&]<class Content>(const Content& content) {
          if constexpr (std::is_same_v<Content, Text>) {
            return paragraph(out.empty() ? std::string(lead) + content.in(lang) : content.in(lang), margin,
                             margin);
          } else {
            return draw(content, lang, margin);
          }
        },
        block);
  }
  return out;
}

std::string question(const Question& question, Lang lang, std::string_view margin, std::string_view lead) {
  std::string out = document(question.statement(), lang, margin, lead);
  for (const auto& [letter, text, matrix] : shown_options(question)) {
    if (matrix.empty()) {
      out +=
          paragraph(text.in(lang), fmt::format("{}  {}. ", margin, letter), fmt::format("{}     ", margin));
    } else {
      if (letter != 'A') add_line(out, margin, "");
      out += draw_matrix(fmt::format("{}. ", letter), matrix, margin);
    }
  }
  return out;
}

std::string feedback(std::string_view caret_lines, std::string_view text, std::string_view margin) {
  std::string out;
  for (const std::string_view line : split(caret_lines, '\n')) {
    if (!line.empty()) add_line(out, margin, line);
  }
  return text.empty() ? out : out + paragraph(text, margin, margin);
}

}  // namespace dsdrill::terminal
