#pragma once

#include <exception>
#include <initializer_list>
#include <optional>
#include <string_view>

#include "common/text/text.hpp"

namespace dsdrill {

/// A piece of what a student typed, its characters folded to their plain forms.
using Typed = std::u32string_view;

inline constexpr Typed ten_digits = U"0123456789";

/// Thrown by the readers. `at` points into the text being read, or is null.
struct Unreadable : std::exception {
  Unreadable(Text reason, const char32_t* place) : why(std::move(reason)), at(place) {}
  [[nodiscard]] const char* what() const noexcept override { return why.en.c_str(); }

  Text why;
  const char32_t* at;
};

/// About the first character of `text`, or the end of the answer if there is none.
Unreadable unexpected(Typed text);

Unreadable number_too_long(Typed text);

Typed trimmed(Typed text);

/// What is inside, if the text starts and ends with a quote.
std::optional<Typed> inside_quotes(Typed text);

/// 1 for an opening bracket, -1 for a closing one, else 0.
Int bracket_step(char32_t c);

/// Where the bracket that opens `text` closes; npos if it does not.
std::size_t closing_bracket(Typed text);

/// Removes any of these words, and the blanks beside them, from one end for as long as there is one.
Typed without_prefixes(Typed text, std::initializer_list<Typed> words);
Typed without_suffixes(Typed text, std::initializer_list<Typed> words);

/// Without "答：" or "the answer is" in front.
Typed without_lead_in(Typed text);

/// Without a unit such as 次 or "bytes" behind.
Typed without_unit(Typed text);

bool is_one_of(Typed text, std::initializer_list<Typed> words);

/// Words for "there are none".
bool says_empty(Typed text);

/// Throws for "10 or 12" and "not 10".
void refuse_hedging(Typed text);

}  // namespace dsdrill
