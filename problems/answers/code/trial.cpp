#include "problems/answers/code/trial.hpp"

#include "common/random.hpp"

namespace dsdrill::c {

Judgement judge(const Gap& gap, const Node& piece) {
  // Enough to tell one wrong piece from another: its first failures, and the largest inputs.
  constexpr Int failures_traced = 20;
  constexpr Int largest_traced = 10;
  const std::vector<Trial>& trials = gap.trials();
  Judgement found;
  Int failures = 0;
  for (Int k = 0; k < std::ssize(trials); ++k) {
    if (failures >= failures_traced && k < std::ssize(trials) - largest_traced) continue;
    const Trial& trial = trials[k];
    const Run ran = run(gap.function, piece, trial.arguments);
    found.trace = mix(found.trace, ran.trace);
    if (ran.fault.empty() && gap.result(ran) == trial.expected) continue;
    if (++failures > 1) continue;
    const Text what = ran.fault.empty() ? tr("结果应为 {}，却得到 {}", "the result should be {}, and is {}",
                                             trial.expected, gap.result(ran))
                                        : ran.fault;
    found.failure = tr("把它填入后运行，最小的出错输入是 {}：{}。",
                       "Run with this in the blank, it first fails on {}: {}.", trial.shown, what);
  }
  return found;
}

}  // namespace dsdrill::c
