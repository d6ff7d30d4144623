#include "problems/marking/causes.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "problems/marking/hooks.hpp"
#include "problems/model/confusions.hpp"
#include "problems/model/guesses.hpp"

namespace dsdrill {
namespace {

/// Above these a cause is not even offered: one that a kind finds, a convention with a method, and one that
/// a kind finds under another convention. The more is assumed, the less may be left to chance.
constexpr double chance_for_a_finding = 0.2;
constexpr double chance_for_a_pair = 0.25;
constexpr double chance_for_a_foreign_finding = 0.05;
constexpr std::size_t most_rivals = 3;

/// For a shape with no measure of slips, such as a piece of code: each name or number in it is one of about
/// six that come to mind, so anybody may write `0` or `j - 1`.
double chance_of_words(std::string_view text) {
  constexpr double of_one_word = 1.0 / 6;
  constexpr double least = 0.001;
  const auto in_word = [&](std::size_t at) {
    return at < text.size() && !has_any_of(text.substr(at, 1), " +-*/%<>=!&|?:,()[]");
  };
  double chance = 1;
  for (std::size_t at = 0; at < text.size(); ++at)
    chance *= in_word(at) && !in_word(at + 1) ? of_one_word : 1;
  return std::max(chance, least);
}

/// That an answer made without any of the methods comes out as just this one.
double chance_of_answer(const WrongPart& wrong) {
  if (wrong.question.is_choice()) return 1.0 / (option_count - 1);
  const Tally& tally = wrong.difference.tally;
  double chance = wrong.question.key[wrong.part].slip_chance(wrong.given, tally.wrong);
  if (chance == 1 && !wrong.given.comparable().is_number() && tally.entries == 0)
    return chance_of_words(wrong.given.spell());
  // The wrong entries must also be just these, out of all that many.
  for (Int k = 0; k < std::min<Int>(tally.wrong, tally.entries - tally.wrong); ++k)
    chance *= static_cast<double>(k + 1) / static_cast<double>(tally.entries - k);
  return chance;
}

std::vector<const Method*> with_method(std::vector<const Method*> methods, const Method* method) {
  if (!contains(methods, method->id, &Method::id)) methods.push_back(method);
  return methods;
}

/// The findings in an answer as one cause, on top of some confusions. No cause if there are none.
Diagnosis from_findings(const std::vector<Finding>& findings, std::vector<const Method*> confusions) {
  if (findings.empty()) return {};
  Diagnosis found;
  Cause cause{std::move(confusions), 0};
  for (const Finding& finding : findings) {
    found.account.then(finding.account);
    if (finding.method == nullptr) continue;
    cause.methods = with_method(std::move(cause.methods), finding.method);
    cause.chance = std::max(cause.chance, finding.chance);
    cause.whole = cause.whole && finding.whole;
  }
  if (!cause.methods.empty()) found.causes.push_back(std::move(cause));
  return found;
}

class Inquiry {
 public:
  explicit Inquiry(const WrongPart& wrong) : wrong_(wrong), chance_(chance_of_answer(wrong)) {}

  Diagnosis result() {
    if (!wrong_.matched.empty()) return of_one_mistake();
    if (wrong_.question.key_edited || wrong_.given.layout() == Layout::pick) return {};
    variants_ = wrong_.variants.of(wrong_.part);
    if (Diagnosis conventions = of_conventions(); !conventions.causes.empty()) return conventions;

    best_ = from_findings(examine(*wrong_.question.exercise), {});
    if (!best_.causes.empty() && best_.causes[0].chance > chance_for_a_finding) best_.causes.clear();
    if (wrong_.question.exercise->examines_conventions()) return best_;
    // A table's cells can all be accounted for one by one, where two mistakes say it better.
    if (best_.certain() && wrong_.difference.tally.wrong < 2) return best_;
    Diagnosis pairs = of_pairs();
    if (!pairs.causes.empty() && (best_.causes.empty() || wrong_.difference.tally.wrong > 2)) return pairs;
    consider(std::move(pairs));
    for (const Variant* variant : variants_) look_under(*variant);
    for (const Mistake& mistake : wrong_.mistakes) look_beside(mistake);
    return best_;
  }

 private:
  [[nodiscard]] double among(std::size_t candidates) const {
    return chance_ * static_cast<double>(candidates);
  }

  [[nodiscard]] std::vector<Finding> examine(const Exercise& exercise) const {
    if (!wrong_.examinable()) return {};
    return or_nothing([&] { return exercise.examine(wrong_.part, wrong_.given); });
  }

  [[nodiscard]] Diagnosis of_one_mistake() {
    Diagnosis found;
    for (const Method* method : wrong_.matched)
      found.causes.push_back({{method}, among(wrong_.mistakes.size())});
    append(found.causes, conventions_as_rivals());
    for (const Finding& finding : examine(*wrong_.question.exercise)) {
      if (finding.method != nullptr && contains(wrong_.matched, finding.method->id, &Method::id))
        found.account.then(finding.account);
    }
    return found;
  }

  /// A mistake's result may also be right in other conventions. It then earns marks, so both are named.
  [[nodiscard]] std::vector<Cause> conventions_as_rivals() {
    const auto is_convention = [](const Method* method) {
      return is_other_convention(*method) || method->id == "other-bases";
    };
    if (wrong_.difference.tally.entries > 0 || wrong_.question.is_choice() || wrong_.question.key_edited ||
        std::ranges::any_of(wrong_.matched, is_convention))
      return {};
    variants_ = wrong_.variants.of(wrong_.part);
    return of_conventions().causes;
  }

  /// Right work in another convention, or in several; the fewest that explain it.
  [[nodiscard]] Diagnosis of_conventions() const {
    Diagnosis found;
    for (const Variant* variant : variants_) {
      if (!found.causes.empty() && variant->confusions.size() > found.causes[0].methods.size()) break;
      if (variant->answers[wrong_.part].same(wrong_.given))
        found.causes.push_back({variant->confusions, among(wrong_.mistakes.size() + variants_.size())});
    }
    return found;
  }

  /// The whole result of a wrong method in another convention.
  [[nodiscard]] Diagnosis of_pairs() const {
    Diagnosis found;
    if (among(wrong_.mistakes.size()) > chance_for_a_pair) return found;
    for (const Variant* variant : variants_) {
      if (variant->confusions.size() > 1) break;
      for (const Mistake& mistake : or_nothing([&] { return variant->exercise->mistakes(); })) {
        if (mistake.part != wrong_.part || !mistake.answer.same(wrong_.given)) continue;
        std::vector<const Method*> methods = with_method(variant->confusions, mistake.method);
        if (methods.size() > 1 && found.causes.size() < most_rivals &&
            !contains(found.causes, methods, &Cause::methods))
          found.causes.push_back(
              {std::move(methods), among(wrong_.mistakes.size() * (variants_.size() + 1))});
      }
    }
    return found;
  }

  /// A few slips away from another convention's answer, or with a cause that the kind finds there.
  void look_under(const Variant& variant) {
    const Int entries = wrong_.difference.tally.entries;
    if (entries == 0 && variant.confusions.size() > 1) return;
    Difference near;
    if (entries > 0) {
      near = variant.answers[wrong_.part].differ(wrong_.given);
      if (!is_much_nearer(near, wrong_.slips(*variant.exercise, near))) return;
    }
    Diagnosis found = from_findings(examine(*variant.exercise), variant.confusions);
    if (!found.causes.empty()) {
      Cause& cause = found.causes[0];
      cause.chance *= entries > 0 ? 1 : static_cast<double>(variants_.size() + 1);
      if (!cause.whole || cause.chance > (entries > 0 ? chance_for_a_fact : chance_for_a_foreign_finding))
        found.causes.clear();
    }
    if (entries > 0 && found.causes.empty()) found.causes = {{variant.confusions, chance_with_slips(near)}};
    if (found.causes.empty() || found.causes[0].chance > chance_for_a_finding) return;
    found.account = Text("即使按那种约定，也还有错。", "Even in that convention, something is wrong.")
                        .then(found.account.empty() ? near.note : found.account);
    found.off_key = true;
    consider(std::move(found));
  }

  /// One slip away from a wrong method's result.
  void look_beside(const Mistake& mistake) {
    if (wrong_.difference.tally.wrong < 3) return;
    const Difference near = mistake.answer.differ(wrong_.given);
    if (near.tally.wrong != 1 || !is_much_nearer(near, 1) || chance_with_slips(near) > chance_for_a_finding)
      return;
    consider({.causes = {{{mistake.method}, chance_with_slips(near), false}},
              .account = {"你的答案与上述错误做法的结果只差一处。",
                          "Your answer is one slip away from what that mistake gives."}});
  }

  [[nodiscard]] bool is_much_nearer(const Difference& near, Int slips) const {
    return share_after(slips, near.tally.entries) > 0 &&
           near.tally.wrong + 2 <= wrong_.difference.tally.wrong &&
           !is_guess(wrong_.question, wrong_.part, wrong_.given);
  }

  /// Each slip that is allowed for lets in that many more answers.
  [[nodiscard]] double chance_with_slips(const Difference& near) const {
    constexpr double other_values_of_an_entry = 3;
    double chance = among(wrong_.mistakes.size());
    for (Int k = 0; k < near.tally.wrong; ++k)
      chance *=
          other_values_of_an_entry * static_cast<double>(near.tally.entries - k) / static_cast<double>(k + 1);
    return chance;
  }

  /// Keeps what explains the whole answer, and then what is least likely to be chance.
  void consider(Diagnosis other) {
    const auto doubt = [](const Diagnosis& found) {
      return std::pair(!found.causes[0].whole, found.causes[0].chance);
    };
    if (!other.causes.empty() && (best_.causes.empty() || doubt(other) < doubt(best_)))
      best_ = std::move(other);
  }

  const WrongPart& wrong_;
  double chance_;
  std::vector<const Variant*> variants_;
  Diagnosis best_;
};

}  // namespace

Diagnosis diagnose(const WrongPart& wrong) { return Inquiry(wrong).result(); }

}  // namespace dsdrill
