#include "problems/kinds/matching/pass_slips.hpp"

#include <algorithm>

namespace dsdrill::kinds {
namespace {

constexpr Method wrong_jump{"wrong-table-entry",
                            {"把表中的一项求错了", "worked out one entry of the table wrongly"},
                            {"先核对这张表，再做匹配。", "Check the table before you match."}};

struct Jump {
  Int from;
  Int to;
};

/// Whether KMP with this table, from 0, makes just these comparisons.
bool runs_as(const MatchRun& run, const std::vector<Int>& table, const std::vector<Int>& counts) {
  Int i = 0;
  Int j = 0;
  for (const Int count : counts) {
    if (i == std::ssize(run.text) || j == std::ssize(run.pattern)) return false;
    const Int start = i;
    for (; i < std::ssize(run.text) && j < std::ssize(run.pattern) && run.text[i] == run.pattern[j]; ++j) ++i;
    const bool mismatch = i < std::ssize(run.text) && j < std::ssize(run.pattern);
    if (count != i - start + (mismatch ? 1 : 0)) return false;
    if (!mismatch) continue;
    if (table[j] < 0) ++i;
    j = std::max<Int>(table[j], 0);
  }
  return i == std::ssize(run.text) || j == std::ssize(run.pattern);
}

std::optional<Jump> find_wrong_jump(const MatchRun& run, const std::vector<Int>& counts) {
  std::vector<Int> table = core::jump_table(run.pattern, run.algorithm, 0);
  for (Int from = 1; from < std::ssize(table); ++from) {
    const Int right = table[from];
    for (Int to = -1; to < from; ++to) {
      table[from] = to;
      if (to != right && runs_as(run, table, counts)) return Jump{from, to};
    }
    table[from] = right;
  }
  return std::nullopt;
}

/// The miscount that makes a pass, which is not right, come to `count`.
const Method* miscount_of(const MatchRun& run, Int pass, Int count) {
  const core::Pass& made = run.passes[pass];
  if (count == made.last_j() + 1) return &prefix_recounted;
  if (made.mismatch && count == made.comparisons - 1) return &mismatch_uncounted;
  const bool at_step = run.falls_off_after(pass) || (pass > 0 && run.falls_off_after(pass - 1));
  return at_step && count == made.comparisons + 1 ? &off_front_counted : nullptr;
}

}  // namespace

std::vector<Finding> examine_passes(const MatchRun& run, Int base, const std::vector<Int>& counts) {
  constexpr double chance_of_a_fit = 0.15;  // that one wrong number has a cause
  std::vector<Int> wrong;
  for (Int pass = 0; pass < std::ssize(counts) && pass < std::ssize(run.passes); ++pass) {
    if (counts[pass] != run.passes[pass].comparisons) wrong.push_back(pass);
  }
  if (wrong.empty()) return {};
  const double chance = wrong.size() == 1 ? chance_of_a_fit : chance_of_a_fit / 4;
  const Method* miscount = miscount_of(run, wrong[0], counts[wrong[0]]);
  if (miscount != nullptr && counts.size() == run.passes.size() &&
      std::ranges::all_of(wrong, [&](Int pass) { return miscount_of(run, pass, counts[pass]) == miscount; }))
    return {{miscount, run.describe(wrong[0], base), chance}};

  const std::optional<Jump> jump = find_wrong_jump(run, counts);
  if (!jump) return {};
  return {{&wrong_jump,
           tr("若 {table}[{j}] 是 {used}，各趟正好如你所写；但它是 {right}。",
              "If {table}[{j}] were {used}, the passes would be just as you have them; but it is {right}.",
              arg("table", run.table_name()), arg("j", jump->from + base), arg("used", jump->to + base),
              arg("right", core::jump_table(run.pattern, run.algorithm, base)[jump->from])),
           chance}};
}

bool follows_wrong_jump(const MatchRun& run, const std::vector<Int>& counts) {
  return find_wrong_jump(run, counts).has_value();
}

}  // namespace dsdrill::kinds
