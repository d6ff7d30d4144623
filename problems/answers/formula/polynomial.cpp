#include "problems/answers/formula/polynomial.hpp"

#include <algorithm>

namespace dsdrill {

Polynomial::Polynomial(Rational constant) {
  if (constant.sign() != 0) terms_.push_back({0, constant});
}

Polynomial Polynomial::unknown(Int which) { return collected({{std::uint64_t{1} << (8 * which), 1}}); }

Polynomial Polynomial::collected(std::vector<Term> terms) {
  std::ranges::sort(terms, {}, &Term::powers);
  std::size_t kept = 0;
  for (const Term& term : terms) {
    if (kept > 0 && terms[kept - 1].powers == term.powers) {
      terms[kept - 1].coefficient = terms[kept - 1].coefficient + term.coefficient;
    } else {
      terms[kept++] = term;
    }
  }
  terms.resize(kept);
  std::erase_if(terms, [](const Term& term) { return term.coefficient.sign() == 0; });
  Polynomial result;
  result.terms_ = std::move(terms);
  return result;
}

Rational Polynomial::constant() const {
  return !terms_.empty() && terms_[0].powers == 0 ? terms_[0].coefficient : Rational(0);
}

Rational Polynomial::Term::at(const Unknowns& values) const {
  Rational product = coefficient;
  for (Int x = 0; x < most_unknowns && (powers >> (8 * x)) != 0; ++x) {
    for (Int power = power_of(x); power > 0; --power) product = product * values[x];
  }
  return product;
}

Rational Polynomial::at(const Unknowns& values) const {
  Rational total;
  for (const Term& term : terms_) total = total + term.at(values);
  return total;
}

Polynomial Polynomial::with(Int unknown, const Polynomial& value) const {
  Polynomial total;
  for (const Term& term : terms_) {
    Polynomial product =
        collected({{term.powers & ~(std::uint64_t{0xFF} << (8 * unknown)), term.coefficient}});
    for (Int power = term.power_of(unknown); power > 0; --power) product = product * value;
    total = total + product;
  }
  return total;
}

Polynomial operator+(const Polynomial& a, const Polynomial& b) {
  std::vector<Polynomial::Term> terms;
  terms.reserve(a.terms_.size() + b.terms_.size());
  terms.insert(terms.end(), a.terms_.begin(), a.terms_.end());
  terms.insert(terms.end(), b.terms_.begin(), b.terms_.end());
  return Polynomial::collected(std::move(terms));
}

Polynomial operator*(const Polynomial& a, const Polynomial& b) {
  constexpr std::uint64_t power_too_high = 0x8080808080808080U;
  std::vector<Polynomial::Term> terms;
  terms.reserve(a.terms_.size() * b.terms_.size());
  for (const Polynomial::Term& left : a.terms_) {
    for (const Polynomial::Term& right : b.terms_) {
      terms.push_back({left.powers + right.powers, left.coefficient * right.coefficient});
      if ((terms.back().powers & power_too_high) != 0) throw std::overflow_error("degree too high");
    }
  }
  return Polynomial::collected(std::move(terms));
}

Polynomial operator-(Polynomial a) {
  for (Polynomial::Term& term : a.terms_) term.coefficient = -term.coefficient;
  return a;
}

}  // namespace dsdrill
