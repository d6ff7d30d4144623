#include "problems/kinds/matching/match_run.hpp"

#include <algorithm>

#include "problems/core/kmp.hpp"

namespace dsdrill::kinds {
namespace {

using core::Algorithm;

constexpr Method used_brute_force{
    "brute-force-for-kmp",
    {"按朴素匹配做了", "matched by brute force"},
    {"KMP 中 i 从不后退，已经匹配的前缀也不再比较。",
     "In KMP i never moves back, and a prefix known to match is not compared again."}};
constexpr Method used_kmp{
    "kmp-for-brute-force",
    {"按 KMP 做了", "matched by KMP"},
    {"朴素匹配每次只右移一位，并从 T 的开头重新比较。",
     "Brute force moves T one place at a time and starts again from its first character."}};

}  // namespace

Text text_and_pattern(std::u32string_view text, std::u32string_view pattern) {
  return tr("已知主串 S = {}，模式串 T = {}。", "The text is S = {} and the pattern is T = {}.",
            literal(text), literal(pattern));
}

MatchRun::MatchRun(const Params& params)
    : text(params.characters("text", longest_text)),
      pattern(params.characters("pattern", longest_pattern)),
      algorithm(algorithm_named(params.text("algorithm"))),
      by(next_by(params)),
      trace(core::trace_match(text, pattern, algorithm)),
      passes(core::passes(trace)) {}

std::vector<MatchRun::Alternative> MatchRun::alternatives() const {
  const auto run = [&](const Method& method, Algorithm other, bool main) {
    return Alternative{&method, other, core::trace_match(text, pattern, other), main};
  };
  switch (algorithm) {
    case Algorithm::brute_force:
      return {run(used_kmp, Algorithm::next, true), run(used_kmp, Algorithm::nextval, false)};
    case Algorithm::next:
      return {run(used_brute_force, Algorithm::brute_force, true),
              run(used_nextval, Algorithm::nextval, false)};
    default:
      return {run(used_next, Algorithm::next, true), run(used_brute_force, Algorithm::brute_force, true)};
  }
}

Text MatchRun::introduction() const {
  return text_and_pattern(text, pattern)
      .then(algorithm == Algorithm::brute_force
                ? Text("用朴素（BF）算法进行匹配。", "They are matched by brute force.")
                : tr("用 KMP 算法（{} 数组）进行匹配。", "They are matched by KMP with the {} array.",
                     table_name()));
}

bool MatchRun::falls_off_after(Int pass) const {
  return is_kmp() && pass + 1 < std::ssize(passes) &&
         passes[pass + 1].offset == passes[pass].offset + passes[pass].last_j() + 1;
}

Text MatchRun::ending() const {
  if (trace.found) return {"匹配到第一次成功为止。", "The run ends at the first match."};
  return {"只要没有匹配成功，就一直比较到 i 越过主串末尾为止。",
          "Unless it finds a match, the run goes on until i passes the end of S."};
}

Text MatchRun::method() const {
  if (algorithm == Algorithm::brute_force) {
    return {"失配时 T 右移一位，i 退回本趟起点的下一位，从 T 的开头重新比较。",
            "On a mismatch T moves one place right, i goes back to just after where the pass began, "
            "and j starts again."};
  }
  return tr("先求 {0} 数组。失配时 i 不动，j 变为 {0}[j]；若 j 退到开头之前，则 i 前进一位，j 回到开头。",
            "Work out {0} first. On a mismatch i stays and j becomes {0}[j]; "
            "if j falls off the front, i moves on and j starts again.",
            table_name());
}

Text MatchRun::describe(Int pass, Int base) const {
  const auto [offset, first_j, comparisons, mismatch] = passes[pass];
  const Int j = passes[pass].last_j() + base;
  Text story = tr("第 {pass} 趟：从 i = {i}、j = {j} 起比较 {count} 次，",
                  "Pass {pass} makes {comparisons} from i = {i}, j = {j}", arg("pass", pass + 1),
                  arg("i", offset + first_j + base), arg("j", first_j + base), arg("count", comparisons),
                  arg("comparisons", counted(comparisons, "comparison")));
  if (!mismatch)
    return story.then(trace.found ? Text("匹配成功。", "and matches.")
                                  : Text("主串用完。", "and runs out of text."));
  story.then(tr("在 i = {}、j = {} 处失配。", "and fails at i = {}, j = {}.", offset + j, j));
  if (algorithm == Algorithm::brute_force) return story;
  const Int target = core::jump_table(pattern, algorithm, base)[j - base];
  const std::string jump = fmt::format("{}[{}] = {}", table_name(), j, target);
  return story.then(
      tr("{}{}。", "{}{}.", jump, target < base ? Phrase{"，i 前进一位", ", so i moves on"} : Phrase{}));
}

void MatchRun::explain(Document& solution, Int base, Int count) const {
  constexpr Int most_shown = 50;
  solution.add(method().then(tr("以下位置从 {} 开始。", "Positions below count from {}.", base)));
  if (algorithm != Algorithm::brute_force) {
    Grid grid = pattern_grid(pattern, base);
    if (by == NextBy::shifting) {
      grid.row("PM", core::partial_match(pattern));
    } else {
      solution.add(next_method(base, by));
    }
    grid.row("next", core::next_table(pattern, base));
    solution.add(algorithm == Algorithm::next
                     ? grid
                     : grid.row("nextval", core::jump_table(pattern, algorithm, base)));
  }
  const Int shown = std::min(count, most_shown);
  solution.add(AlignmentFigure{text, pattern, {passes.begin(), passes.begin() + shown}, base});
  Text story;
  for (Int pass = 0; pass < shown; ++pass)
    story = tr("{}{}{}", "{}{}{}", story, pass == 0 ? "" : "\n", describe(pass, base));
  solution.add(story);
  if (shown < count)
    solution.say("其余 {} 趟依此类推。", "The other {} passes go the same way.", count - shown);
}

}  // namespace dsdrill::kinds
