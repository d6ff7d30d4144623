#include "problems/answers/shapes/term.hpp"

#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

std::string term_compared(std::string_view term) {
  const std::u32string plain = to_u32(as_keyword(term));
  const Typed bare = without_suffixes(plain, {U".", U";"});
  return replace_all(to_utf8(inside_quotes(bare).value_or(bare)), " ", "");
}

}  // namespace

TermAnswer TermAnswer::read(Typed typed) const {
  const TermAnswer whole{printable(to_utf8(typed))};
  const TermAnswer after_lead_in{printable(to_utf8(without_lead_in(typed)))};
  return same(after_lead_in) ? after_lead_in : whole;
}

bool TermAnswer::same(const TermAnswer& given) const {
  return term_compared(text) == term_compared(given.text);
}

Text TermAnswer::form() const {
  return {"只写答案本身，不加解释", "the answer alone, without an explanation"};
}

}  // namespace dsdrill
