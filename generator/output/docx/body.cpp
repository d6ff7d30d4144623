#include "generator/output/docx/body.hpp"

#include <algorithm>
#include <utility>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "generator/output/docx/drawing.hpp"
#include "generator/output/docx/equations.hpp"
#include "problems/render/spans.hpp"

namespace dsdrill::docx {
namespace {

/// As wide as their text; if that is too wide for the page, the widest give way.
std::vector<Int> fitted_widths(const Grid& grid, Lang lang) {
  constexpr Int letter = 125;
  constexpr Int padding = 260;
  constexpr Int narrowest = 520;
  std::vector<Int> widths;
  for (const auto& row : grid.rows) {
    widths.resize(std::max(widths.size(), row.size()), narrowest);
    for (std::size_t k = 0; k < row.size(); ++k)
      widths[k] =
          std::clamp<Int>(columns(without_marks(row[k].in(lang))) * letter + padding, widths[k], text_width);
  }
  for (Int excess = sum(widths) - text_width; excess > 0; excess -= 10)
    *std::ranges::max_element(widths) -= 10;
  return widths;
}

/// A strip too long for the page goes on below, under the same headings.
std::vector<Grid> cut_to_page(const Grid& grid) {
  constexpr std::size_t most_cells = 20;
  if (grid.heads == Grid::Heads::top) return {grid};
  std::vector<Grid> pieces;
  for (std::size_t r = 0; r < grid.rows.size(); ++r) {
    const std::vector<Text>& row = grid.rows[r];
    for (std::size_t k = 1; k < std::max<std::size_t>(row.size(), 2); ++k) {
      const std::size_t place = (k - 1) / most_cells;
      if (place == pieces.size()) {
        pieces.emplace_back(Grid::Heads::left);
        for (const auto& headed : grid.rows) pieces.back().row(headed[0], {});
      }
      if (k < row.size()) pieces[place].rows[r].push_back(row[k]);
    }
  }
  return pieces;
}

}  // namespace

Html run(std::string_view text, std::string_view style) {
  if (text.empty()) return {};
  // LibreOffice drops a character style's font inside a table.
  const Html font =
      style == "Code" ? html::format(R"(<w:rFonts w:ascii="{0}" w:hAnsi="{0}"/>)", "Courier New") : Html();
  const Html look =
      style.empty() ? Html() : html::format(R"(<w:rPr><w:rStyle w:val="{}"/>{}</w:rPr>)", style, font);
  return html::format(R"(<w:r>{}<w:t xml:space="preserve">{}</w:t></w:r>)", look, text);
}

Html runs(std::string_view paragraph) {
  Html out;
  for (const auto& [style, text] : spans_of(paragraph)) {
    switch (style) {
      case Span::Style::plain: out += run(text); break;
      case Span::Style::code: out += run(text, "Code"); break;
      case Span::Style::subscript: out += run(text, "Subscript"); break;
      case Span::Style::math: out += equation(text); break;
      case Span::Style::line_end: out.add("<w:r><w:br/></w:r>"); break;
    }
  }
  return out;
}

Html Body::paragraph_xml(const Html& content, std::string_view style) const {
  return html::format(R"(<w:p><w:pPr><w:pStyle w:val="{}"/>{}</w:pPr>{}</w:p>)", style,
                      keep_ ? html::format("<w:keepNext/><w:keepLines/>") : Html(), content);
}

void Body::paragraph(const Html& content, std::string_view style) { xml_ += paragraph_xml(content, style); }

void Body::table(const Table& table) {
  constexpr Int printed_row = 300;
  constexpr Int written_row = 440;
  constexpr std::size_t most_unbroken_rows = 16;
  xml_.add(
      R"(<w:tbl><w:tblPr><w:tblStyle w:val="{}"/><w:tblW w:w="{}" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>)",
      table.lines == Table::Lines::all ? "TableGrid" : "TableNormal", sum(table.widths));
  for (const Int width : table.widths) xml_.add(R"(<w:gridCol w:w="{}"/>)", width);
  xml_.add("</w:tblGrid>");
  const bool kept_before = std::exchange(keep_, keep_ || table.rows.size() <= most_unbroken_rows);
  for (const std::vector<Html>& row : table.rows) {
    xml_.add(R"(<w:tr><w:trPr><w:cantSplit/><w:trHeight w:val="{}" w:hRule="atLeast"/></w:trPr>)",
             row.size() == 1 && table.widths.size() > 1 ? written_row : printed_row);
    for (std::size_t k = 0; k < table.widths.size(); ++k) {
      xml_.add(R"(<w:tc><w:tcPr><w:tcW w:w="{}" w:type="dxa"/><w:vAlign w:val="center"/></w:tcPr>{}</w:tc>)",
               table.widths[k], paragraph_xml(k < row.size() ? row[k] : Html(), table.style));
    }
    xml_.add("</w:tr>");
  }
  keep_ = kept_before;
  xml_.add("</w:tbl>");
  // Word would join two tables with nothing between them.
  paragraph({}, "Gap");
}

void Body::add(const Text& text) { paragraph(runs(text.in(lang_))); }

void Body::add(const Grid& grid) {
  for (const Grid& piece : cut_to_page(grid)) {
    const auto rows = mapped(piece.rows, [&](const std::vector<Text>& row) {
      return mapped(row, [&](const Text& cell) { return runs(cell.in(lang_)); });
    });
    if (!rows.empty())
      table({fitted_widths(piece, lang_), rows, grid.heads == Grid::Heads::top ? "TextCell" : "Cell"});
  }
}

// The blank keeps the equation in its line: alone, Word would centre it.
void Body::add(const MatrixFigure& matrix) { paragraph(run("　") + equation(matrix)); }

void Body::add(const Listing& listing) {
  for (const Text& line : listing.lines) paragraph(run(line.in(lang_)), "Listing");
}

template <class Figure>
void Body::add(const Figure& figure) {
  paragraph(drawing(picture_of(figure, lang_), last_shape_));
}

void Body::document(const Document& document, const Html& lead) {
  const std::vector<Block>& blocks = document.blocks;
  const Text* opening = blocks.empty() ? nullptr : std::get_if<Text>(blocks.data());
  if (opening != nullptr || !lead.empty())
    paragraph(opening == nullptr ? lead : lead + runs(opening->in(lang_)));
  for (std::size_t k = opening == nullptr ? 0 : 1; k < blocks.size(); ++k)
    std::visit([this](const auto& block) { this->add(block); }, blocks[k]);
}

}  // namespace dsdrill::docx
