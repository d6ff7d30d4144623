#include "problems/render/typeset.hpp"

#include "problems/render/printed_formula.hpp"

namespace dsdrill::html {
namespace {

Html slanted(std::string_view symbols) {
  Html out;
  for (const auto& [text, variable] : by_slant(symbols))
    out += variable ? html::format("<i>{}</i>", text) : escape(text);
  return out;
}

Html terms(const PrintedFormula::Case& formula) {
  Html out;
  for (const auto& [symbols, divisor] : formula.pieces) {
    if (divisor.empty()) {
      out += slanted(symbols);
    } else {
      out.add(R"(<span class="frac"><span>{}</span><span class="slash">/</span><span>{}</span></span>)",
              slanted(symbols), divisor);
    }
  }
  if (!formula.condition.empty()) out.add(" ({})", slanted(formula.condition));
  return out;
}

}  // namespace

Html typeset(std::string_view text) {
  const std::vector<PrintedFormula::Case> cases = PrintedFormula(text).cases;
  if (cases.size() == 1) return html::format(R"(<span class="math">{}</span>)", terms(cases[0]));
  return html::format(R"(<span class="math cases"><span>{}; </span><span>{}</span></span>)", terms(cases[0]),
                      terms(cases[1]));
}

}  // namespace dsdrill::html
