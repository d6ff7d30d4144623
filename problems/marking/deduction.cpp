#include "problems/marking/deduction.hpp"

#include <algorithm>

#include "problems/model/confusions.hpp"
#include "problems/model/guesses.hpp"

namespace dsdrill {
namespace {

constexpr double half = 0.5;
constexpr Phrase in_other_convention{"用了另一种约定", "another convention"};

Text wrong_entries(Tally::Of what, Int count) {
  if (what == Tally::Of::triplets)
    return {fmt::format("三元组错 {} 处", count), counted(count, "slip") + " in the triplets"};
  if (what == Tally::Of::numbers)
    return {fmt::format("错 {} 处", count), counted(count, "slip") + " in the list"};
  return {fmt::format("错 {} 格", count), counted(count, "wrong cell")};
}

Deduction for_slips(const Tally& tally, Int slips) {
  if (tally.entries == 0) return {};
  Text reason = wrong_entries(tally.of, slips);
  if (slips < tally.wrong)
    reason = tr("{}，连带的 {} 格不另扣", "{} (and {} carried from there, at no cost)", reason,
                tally.wrong - slips);
  const double credit = share_after(slips, tally.entries);
  if (credit == 0 && static_cast<double>(slips) * cost_of_a_slip < 1)
    reason = tr("{}，不少于全部 {} 项的三分之一", "{}, a third or more of the {}", reason, tally.entries);
  return {credit, std::move(reason)};
}

Deduction for_convention(const WrongPart& wrong) {
  Deduction best;
  for (const Variant* variant : wrong.variants.of(wrong.part)) {
    const Answer& theirs = variant->answers[wrong.part];
    if (theirs.same(wrong.given)) return {half, in_other_convention};
    if (wrong.difference.tally.entries == 0 || is_guess(wrong.question, wrong.part, wrong.given)) continue;
    const Difference found = theirs.differ(wrong.given);
    const Deduction slipped = for_slips(found.tally, wrong.slips(*variant->exercise, found));
    if (slipped.credit - half > best.credit)
      best = {slipped.credit - half, tr("{}，且{}", "{} and {}", in_other_convention, slipped.reason)};
  }
  return best;
}

}  // namespace

Deduction deduct(const WrongPart& wrong, const std::optional<Answer>& followed) {
  if (wrong.difference.one_case_right) return {half, {"两种情况只对了一种", "one of two cases wrong"}};
  const auto is_convention = [](const Method* method) { return is_other_convention(*method); };
  if (!wrong.question.key_edited && std::ranges::any_of(wrong.matched, is_convention))
    return {half, in_other_convention};
  Deduction best = for_slips(wrong.difference.tally, wrong.slips(*wrong.question.exercise, wrong.difference));
  const auto consider = [&](Deduction other) {
    if (other.credit > best.credit) best = std::move(other);
  };
  if (followed) {
    const Tally tally = followed->differ(wrong.given).tally;
    Deduction own = for_slips(tally, tally.wrong);
    own.reason = tr("按你自己的 {} 往下算，{}", "going by your own {}, {}",
                    wrong.question.part_name(wrong.part - 1), own.reason);
    consider(std::move(own));
  }
  if (best.credit < half && !wrong.question.key_edited) consider(for_convention(wrong));
  return best;
}

}  // namespace dsdrill
