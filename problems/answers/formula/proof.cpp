#include "problems/answers/formula/proof.hpp"

#include <algorithm>
#include <cmath>

#include "problems/answers/formula/walk.hpp"

namespace dsdrill {
namespace {

constexpr Int most_parts = 2000;
constexpr Int most_products = 300'000;
constexpr Int longest_period = 12;

/// The patch must be cut until `about` keeps one sign, or by the remainders of one unknown.
struct Cut : std::exception {
  explicit Cut(Polynomial undecided) : about(std::move(undecided)) {}
  Cut(Int which, Int divisor) : unknown(which), period(divisor) {}

  Polynomial about;
  Int unknown = 0;
  Int period = 0;
};

/// What the quantities of one proof share.
struct Ground {
  Unknowns tops{};
  Int products = 0;
};

/// Whether a polynomial is at most 0 all over a patch, or below 0 if `strictly`.
bool stays_down(const Polynomial& polynomial, const Unknowns& tops, bool strictly) {
  Rational highest;
  for (const Polynomial::Term& term : polynomial.terms()) {
    if (term.powers != 0 && term.coefficient.sign() < 0) continue;
    for (Int x = 0; x < most_unknowns; ++x) {
      if (term.power_of(x) > 0 && tops[x] == Patch::endless) return false;
    }
    highest = highest + term.at(tops);
  }
  return highest.sign() < (strictly ? 0 : 1);
}

/// A quotient of polynomials whose bottom is positive all over the patch. Comparisons throw a Cut where
/// the outcome is not one for the whole patch.
class Quantity {
 public:
  explicit Quantity(Rational constant) : top_(constant) {}
  Quantity(Polynomial top, Ground* ground) : top_(std::move(top)), ground_(ground) {}

  [[nodiscard]] const Polynomial& top() const { return top_; }

  [[nodiscard]] Quantity floor() const {
    const Rational at_origin = rounded_down(top_.constant() / bottom_.constant());
    if (bottom_.is_constant()) {
      const auto& terms = top_.terms();
      const auto broken = std::ranges::find_if(
          terms, [](const Polynomial::Term& term) { return term.powers != 0 && !term.coefficient.whole(); });
      if (broken == terms.end()) return {top_ - top_.constant() + at_origin, ground_};
      Int x = 0;
      while (broken->power_of(x) == 0) ++x;
      if (broken->coefficient.bottom() <= longest_period) throw Cut(x, broken->coefficient.bottom());
    }
    // Either it stays within one whole number, or asking so cuts the patch where it leaves it.
    Quantity whole(at_origin);
    if (*this < whole || !(*this < whole + Quantity(1))) throw Cut(top_);
    return whole;
  }

  friend Quantity operator+(const Quantity& a, const Quantity& b) {
    if (a.bottom_ == b.bottom_) return a.joined(b, a.top_ + b.top_, a.bottom_);
    return a.joined(b, a.times(b, a.top_, b.bottom_) + a.times(b, b.top_, a.bottom_),
                    a.times(b, a.bottom_, b.bottom_));
  }
  friend Quantity operator-(Quantity a) {
    a.top_ = -a.top_;
    return a;
  }
  friend Quantity operator-(const Quantity& a, const Quantity& b) { return a + -b; }
  friend Quantity operator*(const Quantity& a, const Quantity& b) {
    return a.joined(b, a.times(b, a.top_, b.top_), a.times(b, a.bottom_, b.bottom_));
  }
  /// `b` is nowhere zero.
  friend Quantity operator/(const Quantity& a, const Quantity& b) {
    if (b < Quantity(0)) return -a / -b;
    return a.joined(b, a.times(b, a.top_, b.bottom_), a.times(b, a.bottom_, b.top_));
  }

  friend bool operator<(const Quantity& a, const Quantity& b) {
    const Quantity gap = a - b;
    if (stays_down(gap.top_, gap.tops(), true)) return true;
    if (stays_down(-gap.top_, gap.tops(), false)) return false;
    throw Cut(gap.top_);
  }
  friend bool operator<=(const Quantity& a, const Quantity& b) { return !(b < a); }
  friend bool operator==(const Quantity& a, const Quantity& b) { return a <= b && b <= a; }

 private:
  [[nodiscard]] Unknowns tops() const { return ground_ != nullptr ? ground_->tops : Unknowns{}; }
  [[nodiscard]] Ground* ground_with(const Quantity& other) const {
    return ground_ != nullptr ? ground_ : other.ground_;
  }

  [[nodiscard]] Polynomial times(const Quantity& other, const Polynomial& a, const Polynomial& b) const {
    if (Ground* ground = ground_with(other)) {
      ground->products += static_cast<Int>(a.terms().size() * b.terms().size());
      if (ground->products > most_products) throw std::overflow_error("too much work");
    }
    return a * b;
  }

  [[nodiscard]] Quantity joined(const Quantity& other, Polynomial top, Polynomial bottom) const {
    Quantity result(std::move(top), ground_with(other));
    if (!bottom.is_constant()) {
      result.bottom_ = std::move(bottom);
    } else if (bottom.constant() != Rational(1)) {
      result.top_ = result.top_ * (Rational(1) / bottom.constant());
    }
    return result;
  }

  Polynomial top_;
  Polynomial bottom_ = Polynomial(Int{1});  ///< 1 if it is constant
  Ground* ground_ = nullptr;                ///< null for a constant
};

struct PatchArithmetic {
  using Number = Quantity;
  static constexpr Int work_of_a_step = 50;

  static Quantity from(Rational x) { return Quantity(x); }
  static Quantity floor_of(const Quantity& x) { return x.floor(); }
  static void check_size(const Quantity& /*x*/) {}
  [[nodiscard]] Quantity variable(char32_t letter) const {
    return {std::ranges::find(patch.variables, letter, &Patch::Variable::letter)->value, ground};
  }

  const Patch& patch;
  Ground* ground;
};

/// Parts that make up the patch, the one with the smallest numbers last.
std::vector<Patch> parts_of(const Patch& patch, const Cut& cut) {
  const auto x_of = Polynomial::unknown;
  std::vector<Patch> parts;
  if (cut.period > 0) {
    const Int top = patch.tops[cut.unknown];
    for (Int rest = std::min(cut.period - 1, top); rest >= 0; --rest) {
      parts.push_back(patch.part(cut.unknown, x_of(cut.unknown) * cut.period + rest,
                                 top == Patch::endless ? top : (top - rest) / cut.period));
    }
    return parts;
  }
  // The unknown with the longest range, and an endless one that pulls the other way.
  Int widest = -1;
  Rational pull;
  for (const Polynomial::Term& term : cut.about.terms()) {
    for (Int x = 0; x < most_unknowns; ++x) {
      if (term.power_of(x) == 0 || x == widest) continue;
      if (widest < 0 || patch.tops[x] > patch.tops[widest]) {
        widest = x;
        pull = term.coefficient;
      } else if (patch.tops[x] == Patch::endless && term.coefficient.sign() != pull.sign()) {
        return {patch.part(x, x_of(x) + x_of(widest) + 1, Patch::endless),
                patch.part(widest, x_of(widest) + x_of(x), Patch::endless)};
      }
    }
  }
  if (widest < 0) throw std::overflow_error("nothing is left to cut");
  const Int top = patch.tops[widest];
  // Any place is sound. The best is where this unknown alone outweighs the constant.
  constexpr double furthest = 1e18;
  const double reach = std::abs(cut.about.constant().approximately() / pull.approximately());
  const Int last = top == Patch::endless ? static_cast<Int>(std::min(reach, furthest)) : top / 2;
  return {patch.part(widest, x_of(widest) + core::add(last, 1), top == Patch::endless ? top : top - last - 1),
          patch.part(widest, x_of(widest), last)};
}

}  // namespace

Proof prove(const Expression& key, const Expression& given, Division division, const Patch& patch) {
  std::vector<Patch> waiting{patch};
  Ground ground;
  Int work = 0;
  try {
    for (Int tried = 0; !waiting.empty() && tried < most_parts; ++tried) {
      const Patch part = std::move(waiting.back());
      waiting.pop_back();
      ground.tops = part.tops;
      const PatchArithmetic arithmetic{part, &ground};
      try {
        const std::optional<Quantity> right = Walk(key, Division::exact, arithmetic, work).result();
        if (!right) continue;
        const std::optional<Quantity> theirs = Walk(given, division, arithmetic, work).result();
        const Polynomial gap = theirs ? (*right - *theirs).top() : Polynomial(Int{1});
        if (gap.constant().sign() != 0) return {.counterexample = part.at({})};
        if (!gap.is_constant()) throw Cut(gap);
      } catch (const Cut& cut) {
        for (Patch& smaller : parts_of(part, cut)) {
          // A far part may be too large for polynomials, or never have its turn.
          const Point corner = smaller.at({});
          const Value right = Evaluator(key, Division::exact).at(corner);
          if (right.defined() && right != Evaluator(given, division).at(corner))
            return {.counterexample = corner};
          waiting.push_back(std::move(smaller));
        }
      }
    }
  } catch (const std::overflow_error&) {
    return {};
  } catch (const Unreadable&) {
    return {};
  }
  return {.equal = waiting.empty()};
}

}  // namespace dsdrill
