#include <algorithm>

#include "common/lists.hpp"
#include "web/films/film.hpp"

namespace dsdrill::web {
namespace {

/// A step for each comparison, and one for the result.
class MatchRun {
 public:
  explicit MatchRun(MatchMotion motion)
      : motion_(std::move(motion)),
        from_(std::min<Int>(motion_.from, std::ssize(motion_.text))),
        trace_(core::trace_match(std::u32string_view(motion_.text).substr(from_), motion_.pattern,
                                 motion_.algorithm)),
        passes_(core::passes(trace_)),
        table_(core::jump_table(motion_.pattern, motion_.algorithm, motion_.base)) {}

  [[nodiscard]] Int comparisons() const { return std::ssize(trace_.comparisons); }

  [[nodiscard]] std::optional<Int> astray(const Stray& stray) const {
    const Cells key = stray.key.grid();
    const auto pass = stray.first_difference();
    if (pass && key.rows == core::Dense{mapped(passes_, &core::Pass::comparisons)}) return start_of(*pass);
    if (stray.key.layout() == Layout::named) {
      // The mismatch from which the next comparison's i and j follow.
      for (Int k = 1; k < comparisons(); ++k) {
        const auto [i, j, equal] = trace_.comparisons[k];
        if (!trace_.comparisons[k - 1].equal &&
            key.rows[0] == std::vector{i + from_ + motion_.base, j + motion_.base})
          return k - 1;
      }
    }
    const std::optional<Int> given = stray.number();
    if (!given || *given < 0) return std::nullopt;
    const Int right = stray.key.comparable().number.top();
    if (trace_.found && right == *trace_.found + from_ + motion_.base && right != comparisons()) {
      // The comparison that rules out the position given.
      const auto tried = std::ranges::find(passes_, *given - from_ - motion_.base, &core::Pass::offset);
      return tried == passes_.end() ? comparisons() : start_of(tried - passes_.begin() + 1) - 1;
    }
    if (right == comparisons()) return std::min(*given, right);
    if (right == std::ssize(passes_)) return start_of(*given);
    return std::nullopt;
  }

  Frame operator()(Int step) const {
    const Int length = std::ssize(motion_.pattern);
    const bool over = step == comparisons();
    const core::Comparison at = trace_.comparisons.empty() ? core::Comparison{0, 0, false}
                                                           : trace_.comparisons[over ? step - 1 : step];
    const Int i = at.i + from_;
    Strip text = Strip::of("S", motion_.text).paint(0, from_, Tone::faint);
    Strip pattern = Strip::of("T", motion_.pattern);
    Strip table = Strip::of(std::string(table_name()), table_, length);
    pattern.offset = table.offset = i - at.j;
    Frame frame;
    if (over) {
      text.paint(pattern.offset, trace_.found ? pattern.offset + length : 0, Tone::done);
      pattern.paint(0, length, trace_.found ? Tone::done : Tone::faint);
      frame.caption =
          trace_.found
              ? tr("T 的每个字符都已对上：匹配成功，位置是 {}。",
                   "Every character of T has matched: it is at position {}.", pattern.offset + motion_.base)
              : Text("S 已用完而 T 还没有对完：匹配失败。", "S is used up before T is: there is no match.");
    } else {
      const Tone tone = at.equal ? Tone::current : Tone::failed;
      text.paint(pattern.offset, i, Tone::done).paint(i, tone);
      pattern.paint(0, at.j, Tone::done).paint(at.j, tone);
      if (!at.equal) table.paint(at.j, Tone::source);
      frame.caption = account(i + motion_.base, at.j + motion_.base, at.equal);
      frame.counters = {fmt::format("i = {}", i + motion_.base), fmt::format("j = {}", at.j + motion_.base)};
    }
    const Int pass =
        std::ranges::count_if(passes_, [&](const core::Pass& one) { return one.offset <= at.i - at.j; });
    const Int count = std::min(step + 1, comparisons());
    frame.counters.push_back(tr("第 {} 趟", "pass {}", pass));
    frame.counters.emplace_back(fmt::format("已比较 {} 次", count), counted(count, "comparison"));
    frame.strips = {Strip::indices("", motion_.base, std::ssize(motion_.text)), text.point(i, "i"),
                    pattern.point(at.j, "j")};
    if (!table_.empty()) frame.strips.push_back(table);
    return frame;
  }

 private:
  [[nodiscard]] std::string_view table_name() const {
    return motion_.algorithm == core::Algorithm::nextval ? "nextval" : "next";
  }

  [[nodiscard]] Int start_of(Int pass) const {
    Int step = 0;
    for (Int k = 0; k < std::min<Int>(pass, std::ssize(passes_)); ++k) step += passes_[k].comparisons;
    return step;
  }

  /// `i` and `j` count from the base.
  [[nodiscard]] Text account(Int i, Int j, bool equal) const {
    const Int base = motion_.base;
    if (equal) return tr("S[{}] = T[{}]，i 和 j 各加 1。", "S[{}] = T[{}], so i and j both move on.", i, j);
    Text said = tr("S[{}] ≠ T[{}]。", "S[{}] ≠ T[{}].", i, j);
    if (table_.empty())
      return said.then(tr("T 右移一位，从 i = {}、j = {} 重新比较。",
                          "T moves one place, and starts again with i = {} and j = {}.", i - j + base + 1,
                          base));
    const Int jump = table_[j - base];
    const std::string entry = fmt::format("{}[{}] = {}", table_name(), j, jump);
    if (jump < base)
      return said.then(tr("{}，T 整个滑过这个字符：i 加 1，j 回到 {}。",
                          "{}, so T slides right past this character: i moves on and j is {}.", entry, base));
    return said.then(
        tr("i 不动，j = {}，T 右滑 {} 位。", "i stays and j = {}, which slides T by {}.", entry, j - jump));
  }

  MatchMotion motion_;
  Int from_;
  core::Trace trace_;
  std::vector<core::Pass> passes_;
  std::vector<Int> table_;
};

}  // namespace

Film film_of(const MatchMotion& motion, const std::optional<Stray>& stray) {
  const MatchRun run(motion);
  return {run.comparisons() + 1, stray ? run.astray(*stray) : std::nullopt, run};
}

}  // namespace dsdrill::web
