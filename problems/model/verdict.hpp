#pragma once

#include <array>
#include <string_view>

#include "common/text/text.hpp"

namespace dsdrill {

/// `unmarked` is for an answer that waits to be marked by hand.
enum class Verdict { correct, partial, wrong, unreadable, blank, unmarked };

struct VerdictWords {
  Phrase phrase;  ///< the English is also its name in JSON
  std::string_view sign;
};

/// In the order of Verdict.
inline constexpr std::array<VerdictWords, 6> verdict_words{{
    {{"正确", "correct"}, "✓"},
    {{"部分正确", "partial"}, "~"},
    {{"错误", "wrong"}, "✗"},
    {{"无法识别", "unreadable"}, "?"},
    {{"未作答", "blank"}, "-"},
    {{"待批改", "unmarked"}, "*"},
}};

constexpr Phrase verdict_phrase(Verdict verdict) {
  return verdict_words.at(static_cast<std::size_t>(verdict)).phrase;
}
constexpr std::string_view verdict_sign(Verdict verdict) {
  return verdict_words.at(static_cast<std::size_t>(verdict)).sign;
}
constexpr std::string_view verdict_name(Verdict verdict) { return verdict_phrase(verdict).en; }

}  // namespace dsdrill
