#include "generator/output/docx/equations.hpp"

#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"
#include "problems/render/printed_formula.hpp"

namespace dsdrill::docx {
namespace {

/// `plain` is for a word, such as floor, which is not a product of variables.
Html math_run(std::string_view symbols, bool plain = false) {
  return html::format(
      R"(<m:r>{}<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr><m:t xml:space="preserve">{}</m:t></m:r>)",
      plain ? html::format("<m:rPr><m:nor/></m:rPr>") : Html(), symbols);
}

Html math_symbols(std::string_view symbols) {
  Html out;
  // A blank parts each rounding bracket from its neighbours: LibreOffice would slant it like a letter.
  std::string parted = replace_all(symbols, " ", "");
  for (const std::string_view bracket : {"⌊", "⌋", "⌈", "⌉"})
    parted = replace_all(parted, bracket, fmt::format(" {} ", bracket));
  for (const std::string_view piece : split(parted, ' ')) {
    for (const auto& [text, variable] : by_slant(piece))
      out += math_run(text, has_part("⌊⌋⌈⌉", text) || (!variable && is_letter(text[0])));
  }
  return out;
}

Html math_case(const PrintedFormula::Case& formula) {
  Html out;
  for (const auto& [symbols, divisor] : formula.pieces) {
    if (divisor.empty()) {
      out += math_symbols(symbols);
    } else {
      out.add("<m:f><m:num>{}</m:num><m:den>{}</m:den></m:f>", math_symbols(symbols), math_run(divisor));
    }
  }
  return out;
}

Html bracketed(std::string_view left, std::string_view right, std::size_t column_count, const Html& rows) {
  const Html columns = html::format(
      R"(<m:mPr><m:mcs><m:mc><m:mcPr><m:count m:val="{}"/><m:mcJc m:val="center"/></m:mcPr></m:mc></m:mcs></m:mPr>)",
      column_count);
  return html::format(
      R"(<m:d><m:dPr><m:begChr m:val="{}"/><m:endChr m:val="{}"/></m:dPr><m:e><m:m>{}</m:m></m:e></m:d>)",
      left, right, columns + rows);
}

}  // namespace

Html equation(std::string_view formula) {
  const PrintedFormula printed(formula);
  if (printed.cases.size() == 1) return html::format("<m:oMath>{}</m:oMath>", math_case(printed.cases[0]));
  Html rows;
  for (const PrintedFormula::Case& one : printed.cases)
    rows.add("<m:mr><m:e>{}</m:e><m:e>{}</m:e></m:mr>", math_case(one), math_symbols(one.condition));
  return html::format("<m:oMath>{}</m:oMath>", bracketed("{", "", 2, rows));
}

Html equation(const MatrixFigure& matrix) {
  Html rows;
  for (const auto& row : matrix.rows) {
    rows.add("<m:mr>");
    for (const Int number : row)
      rows.add("<m:e>{}</m:e>", math_run(replace_all(std::to_string(number), "-", "−")));
    rows.add("</m:mr>");
  }
  return html::format("<m:oMath>{}{}</m:oMath>", matrix.name.empty() ? Html() : math_run(matrix.name + "="),
                      bracketed("[", "]", matrix.rows.empty() ? 1 : matrix.rows[0].size(), rows));
}

}  // namespace dsdrill::docx
