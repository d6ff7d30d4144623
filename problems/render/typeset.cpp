#include "problems/render/typeset.hpp"

#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill::html {
namespace {

/// Italic variables, real minus signs, and no stars between factors.
Html symbols(std::string_view formula) {
  Html out;
  const std::string text = replace_all(replace_all(formula, ">=", "≥"), "<=", "≤");
  for (std::string_view rest = text; !rest.empty();) {
    const char32_t c = take_character(rest);
    if (is_letter(c)) {
      out.add("<i>{}</i>", to_utf8(c));
    } else if (c == '*') {
      if (rest.empty() || (rest[0] != '(' && !is_letter(rest[0]))) out.add("×");
    } else if (c == '-' || c == '+') {
      out.add_text(c == '-' ? " − " : " + ");
    } else {
      out.add_text(to_utf8(c));
    }
  }
  return out;
}

/// A term that ends in a division by a number becomes a fraction.
Html terms(std::string_view formula) {
  Html out;
  std::size_t start = 0;
  Int depth = 0;
  for (std::size_t at = 0; at <= formula.size(); ++at) {
    const char c = at < formula.size() ? formula[at] : '+';
    depth += (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0);
    if ((c != '+' && c != '-') || (depth != 0 && at < formula.size())) continue;
    const std::string_view term = formula.substr(start, at - start);
    const std::size_t slash = term.find('/');
    if (slash != absent && parse_int(term.substr(slash + 1))) {
      out += html::format(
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

Html typeset(std::string_view text) {
  const std::size_t question = text.find(" ? ");
  const std::size_t colon = text.find(" : ", question);
  if (colon == absent) return html::format(R"(<span class="math">{}</span>)", terms(text));
  const std::string_view condition = text.substr(0, question);
  const std::string_view rest = condition == "i>=j" ? "i<j" : (condition == "i<=j" ? "i>j" : "else");
  return html::format(R"(<span class="math cases"><span>{} ({}); </span><span>{} ({})</span></span>)",
                      terms(text.substr(question + 3, colon - question - 3)), symbols(condition),
                      terms(text.substr(colon + 3)), symbols(rest));
}

}  // namespace dsdrill::html
