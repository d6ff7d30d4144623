#pragma once

#include <string>
#include <vector>

#include "common/text/numbers.hpp"

namespace dsdrill::kinds {

/// A whole number, or a formula that is written as it is worked out. One piece of arithmetic then gives an
/// element's index for given i and j, and the formula in i and j. Throws std::overflow_error.
class Amount {
 public:
  Amount(Int constant = 0) : constant_(constant) {}
  static Amount named(std::string name);
  /// a × b / 2, which sums a series.
  static Amount half_product(const Amount& a, const Amount& b);

  [[nodiscard]] bool is_number() const { return multiples_.empty(); }
  [[nodiscard]] Int constant() const { return constant_; }
  /// "2*i+j-3"
  [[nodiscard]] std::string text() const;
  /// The same, in brackets if it is a sum or negative.
  [[nodiscard]] std::string factor() const;

  friend Amount operator+(Amount a, const Amount& b);
  friend Amount operator-(Amount a, const Amount& b) { return std::move(a) + b * -1; }
  friend Amount operator*(const Amount& a, const Amount& b);
  bool operator==(const Amount&) const = default;

 private:
  struct Multiple {
    Int times;
    std::string of;
    bool operator==(const Multiple&) const = default;
  };

  std::vector<Multiple> multiples_;
  Int constant_;
};

/// " + 3" or " - 3", to follow a number in a line of working. Nothing for 0.
std::string added(Int number);

}  // namespace dsdrill::kinds
