#include "problems/answers/answer.hpp"

#include "common/text/unicode.hpp"
#include "problems/answers/reading/remarks.hpp"

namespace dsdrill {
namespace {

/// Without what means nothing round any answer but a string: a comment, quotes, a full stop, "答：", a
/// remark.
Typed essential(Typed text) {
  text = text.substr(0, text.find('#'));
  for (std::size_t before = 0; before != text.size();) {
    before = text.size();
    text = without_suffixes(without_prefixes(text, {U"\"", U"'", U"`"}), {U"\"", U"'", U"`", U";", U","});
    if (text.ends_with('.') && !text.ends_with(U"\\right.")) text.remove_suffix(1);
    if (const Typed rest = without_lead_in(text); !rest.empty()) text = rest;
    if (const Typed rest = trimmed(without_remark(text)); !rest.empty()) text = rest;
  }
  return text;
}

}  // namespace

Reading read_answer(const Answer& key, std::string_view typed) {
  if (typed.size() > longest_answer) {
    return {.fault = tr("答案太长：上限是 {} 字节。", "The answer is too long: the limit is {} bytes.",
                        longest_answer)};
  }
  const bool literal = key.tidying() != Tidying::full;
  std::u32string plain = visible(typed);
  if (key.tidying() != Tidying::none) {
    for (char32_t& c : plain) c = literal ? fold(c) : to_lower(fold(c));
  }
  for (std::size_t at = 0; !literal && at + 1 < plain.size(); ++at) {
    if (plain[at] == U'一' && is_digit(plain[at + 1])) plain[at] = '-';  // it looks like a minus sign
  }
  const Typed text = literal ? trimmed(plain) : essential(plain);
  if (text.empty()) return {};
  try {
    return {key.read(text)};
  } catch (const Unreadable& unreadable) {
    return {.fault = unreadable.why,
            .fault_at = (unreadable.at == nullptr ? text.data() : unreadable.at) - plain.data()};
  }
}

}  // namespace dsdrill
