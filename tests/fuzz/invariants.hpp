#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "common/unicode.hpp"
#include "problems/catalogue.hpp"
#include "problems/marking.hpp"

namespace dsdrill::fuzz {

inline void require(bool holds) {
  if (!holds) std::abort();
}

inline Question question(std::string_view kind_name, std::string_view pins) {
  const Kind& kind = find_kind(kind_name);
  Params params(kind.parameters);
  for (const std::string_view pin : split(pins, '|')) params.pin(split(pin, '=')[0], split(pin, '=')[1]);
  return {kind, params};
}

/// Whatever is typed: no exception, full credit only when correct, nothing unsafe in what is shown, and
/// an answer that was read is read the same from its own spelling.
inline void check_marking(const Question& asked, const std::string& typed) {
  for (const Mark& mark : mark_question(asked, std::vector(asked.key.size(), typed), Scoring::partial)) {
    require(mark.credit >= 0 && mark.credit <= 1 && (mark.credit == 1) == (mark.verdict == Verdict::correct));
    require(std::ranges::none_of(to_u32(without_marks(mark.feedback.en) + mark.caret.line), is_control));
    if (mark.verdict != Verdict::correct || asked.parts() > 1 || !mark.given) continue;
    const auto again = read_answer(asked.key[0], spell(*mark.given)).answer;
    require(again && same_answer(asked.key[0], *again));
  }
}

}  // namespace dsdrill::fuzz
