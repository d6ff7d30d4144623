#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace dsdrill {

/// A formula as a book would print it: real minus signs, no stars between factors, fractions and cases.
struct PrintedFormula {
  struct Piece {
    std::string symbols;
    std::string divisor{};  ///< if it is a fraction
  };
  struct Case {
    std::vector<Piece> pieces;
    std::string condition{};
  };

  /// From the notation of answers.
  explicit PrintedFormula(std::string_view formula);

  std::vector<Case> cases;  ///< one without a condition, or two with
};

/// Symbols cut into variables, which are set in italics, and the rest.
struct Symbols {
  std::string_view text;
  bool variable;
};
std::vector<Symbols> by_slant(std::string_view symbols);

}  // namespace dsdrill
