#include "problems/kinds/kmp/kmp_steps.hpp"

#include <algorithm>

#include "common/text/unicode.hpp"
#include "problems/core/kmp.hpp"
#include "problems/kinds/kmp/wrong_borders.hpp"

namespace dsdrill::kinds {
namespace {

std::string letter(char32_t c) { return literal({&c, 1}); }

void explain_recurrence(Document& solution, std::u32string_view pattern, Int base) {
  constexpr Int most_compared = 6;
  const std::vector<Int> pm = core::partial_match(pattern);
  const std::vector<Int> next = core::next_table(pattern, base);
  Grid grid(Grid::Heads::top);
  grid.rows.push_back(
      {"j", "T[j-1]", {"依次与 T[k] 比较", "against each T[k]"}, {"最后的 k", "last k"}, "next[j]"});
  grid.rows.push_back({std::to_string(base), "-", "-", "-", std::to_string(next[0])});
  for (Int place = 1; place < std::ssize(pattern); ++place) {
    std::vector<std::string> compared;
    for (const Int k : border_chain(pm, place - 1)) {
      const bool equal = pattern[k] == pattern[place - 1];
      compared.push_back(fmt::format("{} T[{}]", equal ? "=" : "≠", k + base));
      if (equal) break;
    }
    if (std::ssize(compared) > most_compared) {
      compared.erase(compared.begin() + most_compared - 1, compared.end() - 1);
      compared[most_compared - 2] = "…";
    }
    grid.rows.push_back({std::to_string(place + base), shown_letter(pattern[place - 1]),
                         compared.empty() ? "-" : join(compared, ", "), std::to_string(next[place] - 1),
                         std::to_string(next[place])});
  }
  solution.add(std::move(grid));
}

}  // namespace

Grid pattern_grid(std::u32string_view pattern, Int base) {
  Grid grid(Grid::Heads::left);
  grid.row("j", counting(base, std::ssize(pattern))).row("T[j]", {});
  for (const char32_t c : pattern) grid.rows.back().emplace_back(shown_letter(c));
  return grid;
}

Text stacked(std::u32string_view upper, const Text& upper_name, std::u32string_view lower,
             const Text& lower_name) {
  // The names come last, where their widths cannot push the strings out of line.
  const auto line = [](std::u32string_view text, const Text& name) {
    return tr("\n{} {}", "\n{} {}", literal(text), name);
  };
  return tr("{}{}\n", "{}{}\n", line(upper, upper_name), line(lower, lower_name));
}

Text border_reason(std::u32string_view pattern, Int length) {
  const std::u32string_view prefix = pattern.substr(0, length);
  const Int border = core::partial_match(prefix).back();
  if (border == 0)
    return tr("{} 没有相等的真前缀和真后缀。", "{} has no proper prefix that is also a suffix.",
              literal(prefix));
  return tr("{} 的最长相等前后缀是 {}，长度为 {}。",
            "The longest prefix of {} that is also a suffix is {}, of length {}.", literal(prefix),
            literal(prefix.substr(0, border)), border);
}

Text next_reason(std::u32string_view pattern, Int base, Int place) {
  if (place == 0) return tr("第一项按约定为 {}。", "The first entry is {} by convention.", base - 1);
  Text reason = tr("next[{0}] 只看 T[{0}] 之前的字符：", "next[{0}] depends on the characters before T[{0}].",
                   place + base)
                    .then(border_reason(pattern, place));
  return base == 0 ? reason : reason.then({"从 1 计数再加 1。", "Counting from 1 adds one."});
}

Text nextval_reason(std::u32string_view pattern, Int base, Int place) {
  if (place == 0) return next_reason(pattern, base, 0);
  const Int j = place + base;
  const Int next = core::next_table(pattern, base)[place];
  if (pattern[place] != pattern[next - base]) {
    return tr(
        "next[{j}] = {k}，而 T[{j}] = {here} 与 T[{k}] = {there} 不同，所以 nextval[{j}] 保留 {k}。",
        "next[{j}] = {k}, and T[{j}] = {here} differs from T[{k}] = {there}, so nextval[{j}] stays {k}.",
        arg("j", j), arg("k", next), arg("here", letter(pattern[place])),
        arg("there", letter(pattern[next - base])));
  }
  return tr(
      "next[{j}] = {k}，而 T[{j}] 与 T[{k}] 都是 {both}，所以 nextval[{j}] 取 nextval[{k}] = {value}。",
      "next[{j}] = {k}, and T[{j}] and T[{k}] are both {both}, so nextval[{j}] takes nextval[{k}] = {value}.",
      arg("j", j), arg("k", next), arg("both", letter(pattern[place])),
      arg("value", core::nextval_table(pattern, base)[place]));
}

Text next_method(Int base, NextBy by) {
  if (by == NextBy::recurrence) {
    return tr(
        "next[{0}] = {1}，其余各项由前一项递推：令 k = next[j-1]；只要 k ≠ {1} 且 T[j-1] ≠ T[k]，就令 k = next[k]；最后 next[j] = k + 1。",
        "next[{0}] = {1}, and each other entry comes from the one before. Let k = next[j-1]. "
        "While k ≠ {1} and T[j-1] ≠ T[k], let k = next[k]. Then next[j] = k + 1.",
        base, base - 1);
  }
  if (base == 0)
    return {"把 PM 右移一位，最前面补 -1，就是 next。",
            "Move PM one place to the right and put -1 in front: that is next."};
  return {"把 PM 右移一位，最前面补 -1；位置从 1 开始，所以每项再加 1，就是 next。",
          "Move PM one place to the right and put -1 in front. "
          "Positions count from 1, so add 1 to every entry: that is next."};
}

void explain_pm(Document& solution, std::u32string_view pattern) {
  constexpr Int most_listed = 6;
  solution.say(
      "对 T 的每个前缀，从长到短比较它的真前缀和真后缀，第一对相等者的长度就是部分匹配值 PM。"
      "PM 每次最多增加 1，所以从上一行的值加 1 试起。",
      "For each prefix of T, compare its proper prefixes and suffixes from long to short: "
      "the length of the first equal pair is its partial match value, PM. "
      "PM grows by at most 1 a row, so start one above the last value.");
  const std::vector<Int> pm = core::partial_match(pattern);
  Grid grid(Grid::Heads::top);
  grid.rows.push_back(
      {{"子串", "string"}, {"比较的前缀", "prefixes tried"}, {"比较的后缀", "suffixes tried"}, "PM"});
  for (Int length = 1; length <= std::ssize(pattern); ++length) {
    const Int longest = length == 1 ? 0 : pm[length - 2] + 1;
    const Int shortest = std::max<Int>(pm[length - 1], 1);
    std::vector<std::string> prefixes;
    std::vector<std::string> suffixes;
    for (Int tried = longest; tried >= shortest; --tried) {
      if (tried > shortest && longest - tried > most_listed) continue;
      const bool elided = tried > shortest && longest - tried == most_listed;
      prefixes.push_back(elided ? "…" : code(to_utf8(pattern.substr(0, tried))));
      suffixes.push_back(elided ? "…" : code(to_utf8(pattern.substr(length - tried, tried))));
    }
    grid.rows.push_back({code(to_utf8(pattern.substr(0, length))), length == 1 ? "-" : join(prefixes, ", "),
                         length == 1 ? "-" : join(suffixes, ", "), std::to_string(pm[length - 1])});
  }
  solution.add(std::move(grid));
}

void explain_next(Document& solution, std::u32string_view pattern, Int base, NextBy by) {
  if (by == NextBy::shifting) explain_pm(solution, pattern);
  solution.add(next_method(base, by));
  Grid grid = pattern_grid(pattern, base);
  if (by == NextBy::recurrence) {
    explain_recurrence(solution, pattern, base);
  } else {
    grid.row("PM", core::partial_match(pattern));
    if (base == 1) grid.row({"右移", "moved"}, core::next_table(pattern, 0));
  }
  solution.add(grid.row("next", core::next_table(pattern, base)));
}

void explain_nextval(Document& solution, std::u32string_view pattern, Int base) {
  solution.say("从左到右求 nextval：若 T[j] 与 T[next[j]] 相同，取 nextval[next[j]]；否则保留 next[j]。",
               "Work out nextval from left to right: where T[j] equals T[next[j]], take nextval[next[j]]; "
               "elsewhere keep next[j].");
  const std::vector<Int> next = core::next_table(pattern, base);
  const std::vector<Int> nextval = core::nextval_table(pattern, base);
  Grid grid(Grid::Heads::top);
  grid.rows.push_back({"j", "next[j]", {"比较", "compare"}, {"取值", "take"}, "nextval[j]"});
  grid.rows.push_back({std::to_string(base),
                       std::to_string(next[0]),
                       "-",
                       {"约定", "by convention"},
                       std::to_string(nextval[0])});
  for (Int place = 1; place < std::ssize(pattern); ++place) {
    const char32_t there = pattern[next[place] - base];
    const bool equal = pattern[place] == there;
    grid.rows.push_back(
        {std::to_string(place + base), std::to_string(next[place]),
         fmt::format("{} {} {}", letter(pattern[place]), equal ? "=" : "≠", letter(there)),
         equal ? fmt::format("nextval[{}]", next[place]) : fmt::format("next[{}]", place + base),
         std::to_string(nextval[place])});
  }
  solution.add(std::move(grid));
}

}  // namespace dsdrill::kinds
