#include "problems/core/matching.hpp"

#include "problems/core/kmp.hpp"

namespace dsdrill::core {
namespace {

void require_pattern(std::u32string_view pattern) {
  if (pattern.empty()) throw std::invalid_argument("the pattern is empty");
}

}  // namespace

std::vector<Int> jump_table(std::u32string_view pattern, Algorithm algorithm, Int base) {
  if (algorithm == Algorithm::brute_force) return {};
  return algorithm == Algorithm::next ? next_table(pattern, base) : nextval_table(pattern, base);
}

Trace trace_match(std::u32string_view text, std::u32string_view pattern, Algorithm algorithm) {
  require_pattern(pattern);
  const std::vector<Int> table = jump_table(pattern, algorithm, 0);

  Trace trace;
  trace.comparisons.reserve(2 * text.size());
  Int i = 0;
  Int j = 0;
  while (i < std::ssize(text) && j < std::ssize(pattern)) {
    if (j < 0) {  // no part of the pattern fits here: it starts again under the next character
      ++trace.steps_off_front;
      ++i;
      j = 0;
      continue;
    }
    const bool equal = text[i] == pattern[j];
    trace.comparisons.push_back({i, j, equal});
    if (equal) {
      ++i;
      ++j;
    } else if (algorithm == Algorithm::brute_force) {
      i = i - j + 1;
      j = 0;
    } else {
      j = table[j];
    }
  }
  if (j == std::ssize(pattern)) trace.found = i - j;
  return trace;
}

std::vector<Pass> passes(const Trace& trace) {
  std::vector<Pass> all;
  for (const auto& [i, j, equal] : trace.comparisons) {
    if (all.empty() || all.back().offset != i - j) all.push_back({i - j, j, 0, false});
    ++all.back().comparisons;
    all.back().mismatch = !equal;
  }
  return all;
}

std::vector<Int> find_all(std::u32string_view text, std::u32string_view pattern) {
  require_pattern(pattern);
  const std::vector<Int> pm = partial_match(pattern);
  std::vector<Int> starts;
  Int matched = 0;
  for (Int i = 0; i < std::ssize(text); ++i) {
    while (matched > 0 && text[i] != pattern[matched]) matched = pm[matched - 1];
    if (text[i] == pattern[matched]) ++matched;
    if (matched == std::ssize(pattern)) {
      starts.push_back(i + 1 - matched);
      matched = pm.back();
    }
  }
  return starts;
}

std::optional<Int> find_from(std::u32string_view text, std::u32string_view pattern, Int from) {
  for (const Int start : find_all(text, pattern)) {
    if (start >= from) return start;
  }
  return std::nullopt;
}

}  // namespace dsdrill::core
