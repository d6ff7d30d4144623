#pragma once

#include "problems/answers/formula/region.hpp"
#include "problems/kinds/counting/terms.hpp"

namespace dsdrill::kinds {

/// Where a number is worked out: a named start is so far off that no offset can be taken for it.
const Point& far_start();

/// A number, or a formula's value at a point.
std::optional<Rational> value_of(const Answer& answer, const Point& point);

/// An exercise whose answer, a number or a formula, is made of Terms. It says once how they come out under
/// any slips; its mistakes, its options and the explanation of a wrong answer all follow from that.
class CountedExercise : public Exercise {
 public:
  /// The likeliest first.
  [[nodiscard]] virtual std::vector<TermSlip> term_slips() const = 0;
  /// None if the slips lead nowhere.
  [[nodiscard]] virtual std::optional<Terms> terms(TermSlips slips, const Letters& letters) const = 0;
  [[nodiscard]] virtual TermNames term_names() const = 0;
  /// Null if the answer is a number.
  [[nodiscard]] virtual Region::Shared region() const { return nullptr; }
  /// How far beyond the start an answer could lie, unless it is a formula in i and j or n.
  [[nodiscard]] virtual core::Bounds offsets() const { return {}; }
  /// The order of a formula in i and j.
  [[nodiscard]] virtual std::optional<core::Order> formula_order() const { return std::nullopt; }

  [[nodiscard]] std::vector<Mistake> mistakes() const override { return mistakes_up_to(TermSlip::usual); }
  [[nodiscard]] std::vector<Mistake> main_mistakes() const override { return mistakes_up_to(TermSlip::main); }
  /// In term_search.cpp.
  [[nodiscard]] std::vector<Finding> examine(Int part, const Answer& given) const override;
  [[nodiscard]] bool examines_conventions() const override { return true; }
  [[nodiscard]] bool possible(const Answer& option) const override;

  /// The terms as they are written: numbers, or formulas for the region's first patch.
  [[nodiscard]] std::optional<Terms> written_terms(TermSlips slips = {}) const;

 protected:
  [[nodiscard]] virtual std::optional<Answer> answer_with(TermSlips slips) const;
  /// A number or a named address, less the start. None for anything else.
  [[nodiscard]] std::optional<Int> offset_of(const Answer& given) const;

 private:
  [[nodiscard]] std::vector<Mistake> mistakes_up_to(TermSlip::Rarity rarest) const;
};

}  // namespace dsdrill::kinds
