#include "problems/kinds/kmp/wrong_borders.hpp"

#include "problems/core/kmp.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method restarted{
    "restart-from-front",
    {"在前后缀接不上时直接从头重来了", "restarted from the front when a border did not extend"},
    {"应沿着链回退，依次尝试更短的相等前后缀。",
     "Fall back along the chain, trying each shorter border in turn."}};
constexpr Method dropped_to_zero{
    "drop-to-zero",
    {"在前后缀接不上时直接记为 0 了", "written 0 as soon as a border did not extend"},
    {"更短的前后缀仍可能相等，哪怕只有一个字符。",
     "A shorter border may still fit, even one of a single character."}};
constexpr Method shorter_border{"shorter-border",
                                {"取了较短的相等前后缀", "taken a shorter border than the longest"},
                                {"从最长的可能长度试起。", "Try the longest possible length first."}};
constexpr Method no_overlap{"border-without-overlap",
                            {"不允许前缀与后缀重叠", "kept the prefix and suffix from overlapping"},
                            {"两者可以重叠：'aaa' 的最长相等前后缀是 'aa'。",
                             "They may overlap: the longest border of 'aaa' is 'aa'."}};
constexpr Method read_backwards{
    "suffix-backwards",
    {"把后缀倒着读了", "read the suffix backwards"},
    {"前缀和后缀都从左往右读。", "Prefix and suffix are both read from left to right."}};
constexpr Method compared_one_too_far{
    "compared-one-too-far",
    {"在循环中拿 T[i] 与 T[j+1] 比较了", "compared T[i] with T[j+1] in the loop"},
    {"j 是长度、下标从 0 开始时应比较 T[j]；j+1 属于失效函数的写法。",
     "With j a length and indices from 0, compare T[j]; j+1 belongs to the failure function."}};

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

}  // namespace dsdrill::kinds
