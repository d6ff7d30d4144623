#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "common/text/unicode.hpp"
#include "tests/support/questions.hpp"

namespace dsdrill::fuzz {

using test::question;

inline void require(bool holds) {
  if (!holds) std::abort();
}

/// Whatever is typed: no exception, full credit only when correct, nothing unsafe in what is shown, and
/// an answer that was read is read the same from its own spelling.
inline void check_marking(const Question& asked, const std::string& typed) {
  for (const Mark& mark : mark_question(asked, std::vector(asked.key.size(), typed), Scoring::deduct)) {
    require(mark.credit >= 0 && mark.credit <= 1 && (mark.credit == 1) == (mark.verdict == Verdict::correct));
    // Feedback has lines of its own, where it sets a prefix above a suffix.
    const std::string feedback = replace_all(without_marks(mark.feedback.en), "\n", " ");
    require(std::ranges::none_of(to_u32(feedback + mark.caret.line), is_control));
    if (mark.verdict != Verdict::correct || asked.parts() > 1 || !mark.given) continue;
    const auto again = read_answer(asked.key[0], mark.given->spell()).answer;
    require(again && asked.key[0].same(*again));
  }
}

}  // namespace dsdrill::fuzz
