#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "problems/answers/reading/rational.hpp"

namespace dsdrill {

inline constexpr Int most_unknowns = 8;
/// A number for each unknown.
using Unknowns = std::array<Int, most_unknowns>;

/// A polynomial in a few numbered unknowns. Arithmetic throws std::overflow_error if it grows too large.
class Polynomial {
 public:
  struct Term {
    std::uint64_t powers;  ///< a byte for each unknown
    Rational coefficient;

    [[nodiscard]] Int power_of(Int unknown) const {
      return static_cast<Int>((powers >> (8 * unknown)) & 0xFFU);
    }
    [[nodiscard]] Rational at(const Unknowns& values) const;
    bool operator==(const Term&) const = default;
  };

  Polynomial() = default;
  Polynomial(Rational constant);
  Polynomial(Int constant) : Polynomial(Rational(constant)) {}
  static Polynomial unknown(Int which);

  /// None is zero, and the constant comes first.
  [[nodiscard]] const std::vector<Term>& terms() const { return terms_; }
  [[nodiscard]] Rational constant() const;
  [[nodiscard]] bool is_constant() const { return terms_.empty() || terms_.back().powers == 0; }

  [[nodiscard]] Rational at(const Unknowns& values) const;
  /// With `value` in place of one unknown.
  [[nodiscard]] Polynomial with(Int unknown, const Polynomial& value) const;

  friend Polynomial operator+(const Polynomial& a, const Polynomial& b);
  friend Polynomial operator*(const Polynomial& a, const Polynomial& b);
  friend Polynomial operator-(Polynomial a);
  friend Polynomial operator-(const Polynomial& a, const Polynomial& b) { return a + -b; }
  bool operator==(const Polynomial&) const = default;

 private:
  static Polynomial collected(std::vector<Term> terms);

  std::vector<Term> terms_;
};

}  // namespace dsdrill
