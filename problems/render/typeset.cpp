#include "problems/render/typeset.hpp"

#include "common/text/strings.hpp"
#include "common/text/text.hpp"
#include "problems/render/escape.hpp"

namespace dsdrill::html {
namespace {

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
    if (slash != absent && parse_int(term.substr(slash + 1))) {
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

}  // namespace

std::string typeset(std::string_view text) {
  const std::size_t question = text.find(" ? ");
  const std::size_t colon = text.find(" : ", question);
  if (colon == absent) return R"(<span class="math">)" + terms(text) + "</span>";
  const std::string_view condition = text.substr(0, question);
  const std::string_view rest = condition == "i>=j" ? "i<j" : (condition == "i<=j" ? "i>j" : "else");
  return fmt::format(R"(<span class="math cases"><span>{} ({}); </span><span>{} ({})</span></span>)",
                     terms(text.substr(question + 3, colon - question - 3)), symbols(condition),
                     terms(text.substr(colon + 3)), symbols(rest));
}

}  // namespace dsdrill::html
