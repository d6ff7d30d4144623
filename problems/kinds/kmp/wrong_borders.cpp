#include "problems/kinds/kmp/wrong_borders.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "problems/core/kmp.hpp"
#include "problems/kinds/kmp/table_methods.hpp"

namespace dsdrill::kinds {
namespace {

/// Builds a table from left to right; `border(pm, end)` gives each entry after the first.
template <class Rule>
std::vector<Int> table_by(std::u32string_view pattern, Rule border) {
  std::vector<Int> pm(pattern.size(), 0);
  for (Int end = 1; end < std::ssize(pattern); ++end) pm[end] = border(pm, end);
  return pm;
}

}  // namespace

std::vector<WrongBorders> wrong_borders(std::u32string_view pattern) {
  using Pm = const std::vector<Int>&;
  const std::vector<Int> right = core::partial_match(pattern);
  const auto extends = [&](Pm pm, Int end) { return pattern[end] == pattern[pm[end - 1]]; };

  std::vector<WrongBorders> all;
  const auto add = [&](const Method& method, auto rule) {
    all.push_back({&method, table_by(pattern, rule)});
  };
  add(restarted, [&](Pm pm, Int end) {
    return extends(pm, end) ? pm[end - 1] + 1 : static_cast<Int>(pattern[end] == pattern[0]);
  });
  add(dropped_to_zero, [&](Pm pm, Int end) { return extends(pm, end) ? pm[end - 1] + 1 : 0; });
  add(shorter_border, [&](Pm pm, Int end) {
    return right[end] > 0 && pm[right[end] - 1] > 0 ? pm[right[end] - 1] : right[end];
  });
  add(no_overlap, [&](Pm /*pm*/, Int end) {
    Int border = right[end];
    while (2 * border > end + 1) border = right[border - 1];
    return border;
  });
  add(read_backwards, [&](Pm /*pm*/, Int end) {
    Int border = 0;
    while (border < end && pattern[border] == pattern[end - border]) ++border;
    return border;
  });
  add(compared_one_too_far, [&](Pm pm, Int end) {
    Int border = pm[end - 1];
    while (border > 0 && pattern[end] != pattern[border + 1]) border = pm[border - 1];
    return border + static_cast<Int>(pattern[end] == pattern[border + 1]);
  });
  std::erase_if(all, [&](const WrongBorders& wrong) { return wrong.pm == right; });
  return all;
}

std::vector<WrongBorders> faulty_loops(std::u32string_view pattern) {
  using Pm = const std::vector<Int>&;
  std::vector<WrongBorders> all;
  // The loop looks `in_loop` places too far, and the test after it `after_loop`.
  const auto add = [&](const Method& method, Int in_loop, Int after_loop, Int most_falls, auto fall) {
    all.push_back({&method, table_by(pattern, [&](Pm pm, Int end) {
                     Int border = pm[end - 1];
                     for (Int falls = 0;
                          falls < most_falls && border > 0 && pattern[end] != pattern[border + in_loop];
                          ++falls)
                       border = fall(pm, border);
                     return border + static_cast<Int>(pattern[end] == pattern[border + after_loop]);
                   })});
  };
  const Int any = std::ssize(pattern);
  const auto along_chain = [](Pm pm, Int border) { return pm[border - 1]; };
  add(compared_one_too_far, 0, 1, any, along_chain);
  add(compared_one_too_far, 1, 0, any, along_chain);
  add(fell_back_once, 0, 0, 1, along_chain);
  add(fell_by_one, 0, 0, any, [](Pm /*pm*/, Int border) { return border - 1; });
  add(fell_to_wrong_entry, 0, 0, any, [](Pm pm, Int border) { return pm[border]; });
  return all;
}

std::vector<WrongNextval> wrong_nextvals(std::u32string_view pattern, Int base) {
  const std::vector<Int> next = core::next_table(pattern, base);
  std::vector<WrongNextval> all;
  const auto add = [&](const Method& method, auto corrects) {
    std::vector<Int> cells = next;
    for (Int j = 1; j < std::ssize(cells); ++j) {
      if (corrects(j, next[j] - base)) cells[j] = cells[next[j] - base];
    }
    all.push_back({&method, std::move(cells)});
  };
  add(compared_with_neighbour, [&](Int j, Int /*k*/) { return pattern[j] == pattern[j - 1]; });
  add(test_reversed, [&](Int j, Int k) { return pattern[j] != pattern[k]; });
  // A next from 1 is used as an index from 0, or the other way round.
  const Int off = base == 1 ? 1 : -1;
  add(compared_beside_next, [&](Int j, Int k) { return k + off >= 0 && pattern[j] == pattern[k + off]; });
  return all;
}

std::vector<Int> border_chain(const std::vector<Int>& pm, Int end) {
  if (end == 0) return {};
  std::vector<Int> chain{pm[end - 1]};
  while (chain.back() > 0) chain.push_back(pm[chain.back() - 1]);
  return chain;
}

std::vector<const Method*> border_causes(std::u32string_view pattern, const std::vector<Int>& pm,
                                         const std::vector<Int>& own, Int end, Int length) {
  std::vector<const Method*> causes;
  const auto add = [&](const Method& method, bool fits) {
    if (fits) causes.push_back(&method);
  };
  add(whole_as_border, length == end + 1);
  add(no_border_too_low, length == -1 && pm[end] == 0);
  if (length < 0 || length > end || end == 0) return causes;

  const Int before = own[end - 1];
  const std::vector<Int> borders = border_chain(pm, end + 1);
  if (contains(borders, length)) {
    const bool falls = pm[end] <= pm[end - 1];
    const Int longest_apart =
        *std::ranges::find_if(borders, [&](Int border) { return 2 * border <= end + 1; });
    add(no_overlap, length == longest_apart);
    add(dropped_to_zero, falls && length == 0);
    add(restarted, falls && length == (pattern[end] == pattern[0] ? 1 : 0));
    add(length == 0 ? border_overlooked : shorter_border, true);
    return causes;
  }
  const std::vector<Int> tried = border_chain(own, end);
  const std::u32string_view prefix = pattern.substr(0, length);
  add(extended_unchecked, length == before + 1);
  add(pm[end] == before + 1 ? not_extended : length_kept, length == before);
  add(fall_unchecked, length < before && contains(tried, length));
  add(fall_extended, contains(tried, length - 1) && (length <= before || before == 0));
  add(read_backwards, std::equal(prefix.begin(), prefix.end(), pattern.rend() - (end + 1)));
  add(last_character_only, prefix.back() == pattern[end]);
  return causes;
}

}  // namespace dsdrill::kinds
