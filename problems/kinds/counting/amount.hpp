#pragma once

#include <memory>
#include <string>
#include <vector>

#include "common/text/numbers.hpp"
#include "problems/core/checked.hpp"

namespace dsdrill::kinds {

/// A whole number, or a formula that is written as it is worked out. One piece of arithmetic then gives an
/// element's index for given i and j, and the formula in i and j. Throws std::overflow_error.
class Amount {
 public:
  Amount(Int constant = 0) : constant_(constant) {}
  static Amount named(std::string name);
  /// a × b / 2, which sums a series.
  static Amount half_product(const Amount& a, const Amount& b);

  [[nodiscard]] bool is_number() const { return multiples_ == nullptr; }
  [[nodiscard]] Int constant() const { return constant_; }
  /// "2*i+j-3"
  [[nodiscard]] std::string text() const;
  /// The same, in brackets if it is a sum or negative.
  [[nodiscard]] std::string factor() const;

  // Most amounts are numbers, and a search for a wrong answer's slips works out thousands.
  friend Amount operator+(const Amount& a, const Amount& b) {
    return a.is_number() && b.is_number() ? core::add(a.constant_, b.constant_) : formula_sum(a, b, 1);
  }
  friend Amount operator-(const Amount& a, const Amount& b) {
    return a.is_number() && b.is_number() ? core::subtract(a.constant_, b.constant_) : formula_sum(a, b, -1);
  }
  friend Amount operator*(const Amount& a, const Amount& b) {
    return a.is_number() && b.is_number() ? core::multiply(a.constant_, b.constant_) : formula_product(a, b);
  }
  bool operator==(const Amount& other) const {
    return constant_ == other.constant_ && multiples() == other.multiples();
  }

 private:
  struct Multiple {
    Int times;
    std::string of;
    bool operator==(const Multiple&) const = default;
  };

  using Multiples = std::vector<Multiple>;

  Amount(Multiples multiples, Int constant);
  [[nodiscard]] const Multiples& multiples() const;

  static Amount formula_sum(const Amount& a, const Amount& b, Int sign);
  static Amount formula_product(const Amount& a, const Amount& b);

  std::shared_ptr<const Multiples> multiples_;  ///< null for a number
  Int constant_;
};

/// " + 3" or " - 3", to follow a number in a line of working. Nothing for 0.
std::string added(Int number);

}  // namespace dsdrill::kinds
