// Finding the fewest and likeliest slips that turn the right terms into a wrong answer: one or two for a
// number and up to three for a formula. Failing that, the term of a formula in which it goes wrong.
#include <algorithm>

#include "common/lists.hpp"
#include "problems/answers/formula/evaluator.hpp"
#include "problems/answers/shapes/formula.hpp"
#include "problems/answers/shapes/number.hpp"
#include "problems/kinds/counting/counted.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method constant_wrong{"constant-term",
                                {"算错了常数项", "got the constant term wrong"},
                                {"代入一个容易数的元素或很小的 n，就能检验常数项。",
                                 "Put in a case small enough to count, and it shows."}};
constexpr Method lines_miscounted{
    "lines-miscounted",
    {"算错了前面各行（列）的元素总数", "miscounted the elements of the earlier rows or columns"},
    {"先写出各行（列）的元素个数，看清首项、末项和项数再求和。",
     "Write down how many each holds, and see where the series starts and ends before you sum it."}};
constexpr Method place_miscounted{
    "place-miscounted",
    {"算错了本行（列）内的位移", "miscounted the move along the element's own row or column"},
    {"它等于该元素的下标减去本行（列）第一个所存元素的下标。",
     "That is the element's index less that of the first one kept there."}};

/// No two formulas are alike by luck, but a few slips can stand for one another.
constexpr double formula_by_luck = 0.002;
constexpr double one_of_several = 0.08;
/// Beyond this a match says nothing.
constexpr double mere_luck = 0.2;

/// Any two slips, or three of which two are main ones and none is rare.
constexpr Int rarest_explanation = 2 * TermSlip::main + TermSlip::usual;

struct TermSample {
  Point point;
  Rational given;
  Rational excess;  ///< over the right value
};

struct Explanation {
  TermSlips slips{};
  Int count = 0;
  Int rarity = 0;
  unsigned steps = 0;
};

Text amount_shown(const Amount& amount) { return amount.is_number() ? amount.text() : math(amount.text()); }

class TermSearch {
 public:
  TermSearch(const CountedExercise& exercise, const Answer& given)
      : exercise_(exercise), given_(given), region_(exercise.region()), slips_(exercise.term_slips()) {
    numeric_ = !region_ || region_->letters.empty();
    if (numeric_) {
      sample({far_start()});
    } else if (!region_->two_cases) {
      sample(region_->spread(points_in_a_patch));
    } else {
      // A case that is right has nothing to explain.
      for (const Int side : {0, 1})
        sample(Region{.patches = {region_->patches[side]}}.spread(points_in_a_patch));
    }
  }

  std::vector<Finding> findings() {
    if (samples_.empty()) return {};
    const Int most_slips = numeric_ || is_constant_off() ? 2 : 3;
    for (Int count = 1; count <= most_slips && fits_.empty(); ++count) extend({}, 0, count);
    if (fits_.empty()) return numeric_ ? std::vector<Finding>() : wrong_term();

    const Explanation best = *std::ranges::min_element(fits_, {}, &Explanation::rarity);
    const double luck = chance(best);
    if (luck > mere_luck) return {};
    // Rival slips are named side by side, and the account of one would be taken for that of all.
    const Text told = best.count == 1 && is_rivalled(best) ? Text() : account(best);
    std::vector<Finding> all;
    for (Int k = 0; k < best.count; ++k)
      all.push_back({best.slips.methods.at(k), k + 1 == best.count ? told : Text(), luck});
    return all;
  }

 private:
  static constexpr Int points_in_a_patch = 6;

  [[nodiscard]] Terms right_at(const Point& point) const {
    return exercise_.terms({}, {point, false}).value();
  }

  [[nodiscard]] std::optional<Rational> excess_at(const Point& point) const {
    const std::optional<Rational> value = value_of(given_, point);
    return value ? std::optional(*value - right_at(point).total().constant()) : std::nullopt;
  }

  /// Keeps these points if the answer has a value at all of them and is wrong at one.
  void sample(const std::vector<Point>& points) {
    std::vector<TermSample> taken;
    for (const Point& point : points) {
      const std::optional<Rational> value = value_of(given_, point);
      if (!value) return;
      taken.push_back({point, *value, *value - right_at(point).total().constant()});
    }
    if (std::ranges::any_of(taken, [](const TermSample& one) { return one.excess.sign() != 0; }))
      append(samples_, std::move(taken));
  }

  template <class Test>
  [[nodiscard]] bool everywhere(Test test) const {
    return std::ranges::all_of(samples_, test);
  }

  [[nodiscard]] bool is_constant_off() const {
    return everywhere([&](const TermSample& one) { return one.excess == samples_[0].excess; });
  }

  /// Tries every way to bring an explanation up to `count` slips.
  void extend(const Explanation& so_far, std::size_t from, Int count) {
    if (so_far.count == count) {
      const auto leads_to_it = [&](const TermSample& one) {
        const std::optional<Terms> terms = exercise_.terms(so_far.slips, {one.point, false});
        if (!terms) return false;
        const Int total = terms->total().constant();
        if (numeric_) reached_.emplace_back(total, so_far.rarity);
        return Rational(total) == one.given;
      };
      if (everywhere(leads_to_it)) fits_.push_back(so_far);
      return;
    }
    for (std::size_t k = from; k < slips_.size(); ++k) {
      const TermSlip& slip = slips_[k];
      if ((slip.steps & so_far.steps) != 0 || so_far.rarity + slip.rarity > rarest_explanation) continue;
      Explanation longer{so_far.slips, so_far.count + 1, so_far.rarity + slip.rarity,
                         so_far.steps | slip.steps};
      longer.slips.methods.at(so_far.count) = slip.method;
      extend(longer, k + 1, count);
    }
  }

  [[nodiscard]] bool is_rivalled(const Explanation& best) const {
    // One usual slip outweighs a rare one.
    const Int rarest = best.rarity == TermSlip::usual ? best.rarity : best.rarity + 1;
    const auto as_likely = [&](const Explanation& other) { return other.rarity <= rarest; };
    return std::ranges::count_if(fits_, as_likely) > 1;
  }

  [[nodiscard]] double chance(const Explanation& best) const {
    // Many things put a formula out by 1 or 2, and a short one has few forms that slips do not reach.
    const Int plainest = is_constant_off() ? Int{TermSlip::main} : TermSlip::main + TermSlip::usual;
    // One slip of arithmetic can put a number wherever two of these do.
    const bool weak = numeric_ ? best.count > 1 : best.rarity > plainest;
    const double luck = numeric_ ? share_explained(best.rarity) : formula_by_luck;
    return is_rivalled(best) || weak ? std::max(luck, one_of_several) : luck;
  }

  /// Of the numbers about as near to the key, the share that slips no rarer than these would explain.
  [[nodiscard]] double share_explained(Int rarity) const {
    constexpr Int least_reach = 25;
    const Terms right = right_at(far_start());
    const Int key = right.total().constant();
    const Int given = samples_[0].given.top();
    const Int grain = exercise_.grain();
    const Int reach = std::max(core::multiply(2, std::abs(given - key)), least_reach * grain);
    core::Bounds near{core::subtract(key, reach), core::add(key, reach)};
    const core::Bounds possible{right.start.constant() + exercise_.offsets().low,
                                right.start.constant() + exercise_.offsets().high};
    if (given >= possible.low && given <= possible.high)
      near = {std::max(near.low, possible.low), std::min(near.high, possible.high)};

    // An address within an element is measured against others like it, and so is one at an element's start.
    const auto aligned = [&](Int value) { return (value - key) % grain == 0; };
    const Int elements = near.extent() / grain;
    const Int like_it = aligned(given) ? elements : near.extent() - elements;
    std::vector<Int> explained;
    for (const auto& [value, its_rarity] : reached_) {
      const bool counts = its_rarity <= rarity && value != key && value >= near.low && value <= near.high;
      if (counts && aligned(value) == aligned(given) && !contains(explained, value))
        explained.push_back(value);
    }
    return static_cast<double>(explained.size()) / static_cast<double>(std::max<Int>(1, like_it));
  }

  /// The terms that make this answer, beside the right ones.
  [[nodiscard]] Text account(const Explanation& found) const {
    const TermSlips slips = found.slips;
    const Letters letters{samples_[0].point, true};
    Terms right = exercise_.terms({}, letters).value();
    const Terms theirs = exercise_.terms(slips, letters).value();
    TermNames names = exercise_.term_names();
    Text told;
    if (numeric_ && theirs.worked(names.address) != theirs.total().text())
      told = tr("你的答案可以拆成 {}。", "Your answer splits into {}.", theirs.worked(names.address));
    // With rows and columns confused, their terms are not counts of the same things as ours.
    const bool mirrored = (found.steps & TermSlip::mirror) != 0 || slips.has(indices_exchanged);
    if (slips.has(other_order) && !mirrored && found.count > 1 && !numeric_ && !names.lines.empty()) {
      right = exercise_.terms({{&other_order}}, letters).value();
      names.lines = {"前面各行（列）的元素数", "the count of the earlier rows or columns"};
      names.place = {"本行（列）中它前面的元素数", "the count before it in its own row or column"};
      told = {"即使按那种次序，也还有错。", "Even in that order, something is wrong."};
    } else if (slips.has(other_order) || mirrored) {
      return told.empty() ? told
                          : told.then(tr("应当是 {}。", "It should be {}.", right.worked(names.address)));
    }
    const auto tell = [&](const Text& name, const Amount& ours, const Amount& yours, bool even_if_right) {
      if (name.empty()) return;
      const Text subject(name.zh, capitalised(name.en));
      if (ours != yours) {
        told.then(tr("{}应是 {}，不是 {}。", "{} should be {}, not {}.", subject, amount_shown(ours),
                     amount_shown(yours)));
      } else if (even_if_right && ours != Amount()) {
        told.then(tr("{} {} 是对的。", "{}, {}, is right.", subject, amount_shown(ours)));
      }
    };
    tell(names.lines, right.lines, theirs.lines, right.place != theirs.place);
    tell(names.place, right.place, theirs.place, right.lines != theirs.lines && !numeric_);
    if (theirs.start != Amount() || !names.address) tell(names.start, right.start, theirs.start, false);
    return told;
  }

  /// Which term is at fault shows in what the error depends on.
  [[nodiscard]] std::vector<Finding> wrong_term() const {
    if (!polynomial_degree(*given_.as<Formula>().expression) || region_->two_cases) return {};
    if (is_constant_off()) {
      const Rational excess = samples_[0].excess;
      return {{&constant_wrong,
               tr("你的式子处处比正确的值{} {}，其余各项都对。",
                  "Your formula is always too {} by {}, and its other terms are right.",
                  excess.sign() > 0 ? Phrase{"大", "large"} : Phrase{"小", "small"},
                  (excess * excess.sign()).str()),
               one_of_several}};
    }
    const std::optional<core::Order> order = exercise_.formula_order();
    if (!order) return {};
    const auto moved = [&](Point point, Int by) {
      point[*order == core::Order::row ? 'j' : 'i'] += by;
      return excess_at(point);
    };
    const Terms right = exercise_.written_terms().value();
    const Phrase line = line_phrase(*order);
    if (everywhere([&](const TermSample& one) { return moved(one.point, 1) == one.excess; })) {
      return {
          {&lines_miscounted,
           tr("沿着一{line}往后数，你的式子增加得没错，但各{line}的起点不对：前面各{line}共有 {sum} 个元素。",
              "Along a {line} your formula grows as it should, but the {line}s start in the wrong places: "
              "the earlier ones hold {sum}.",
              arg("line", line), arg("sum", amount_shown(right.lines))),
           one_of_several}};
    }
    if (everywhere([&](const TermSample& one) {
          return moved(one.point, -right_at(one.point).place.constant()) == Rational(0);
        })) {
      return {
          {&place_miscounted,
           tr("每{line}的第一个元素你都算对了，后面的不对：本{line}中它前面有 {place} 个元素。",
              "Your formula is right for the first element of each {line} only: {place} come before it there.",
              arg("line", line), arg("place", amount_shown(right.place))),
           one_of_several}};
    }
    return {};
  }

  const CountedExercise& exercise_;
  const Answer& given_;
  Region::Shared region_;
  std::vector<TermSlip> slips_;
  bool numeric_ = false;
  std::vector<TermSample> samples_;
  std::vector<Explanation> fits_;
  std::vector<std::pair<Int, Int>> reached_;  ///< each number that slips lead to, with their rarity
};

std::vector<Finding> explain_by_terms(const CountedExercise& exercise, const Answer& given) {
  return TermSearch(exercise, given).findings();
}

}  // namespace

std::vector<Finding> CountedExercise::examine(Int /*part*/, const Answer& given) const {
  try {
    return explain_by_terms(*this, given);
  } catch (const std::overflow_error&) {
    return {};  // no slip leads that far
  }
}

}  // namespace dsdrill::kinds
