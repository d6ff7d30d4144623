#pragma once

#include "generator/output/bank_part.hpp"
#include "problems/render/markup.hpp"

namespace dsdrill::moodle {

/// The blanks of a cloze question, none of whose parts is marked by hand. The parts weigh about the same.
Html blanks(const Question& question, const std::vector<BankPart>& parts, Lang lang);

/// Whether a text can stand in a blank's list of answers as it is.
bool fits_blank(std::string_view text);

/// A number as Moodle is to compare it.
struct Numerical {
  explicit Numerical(const Answer& key);

  std::string value;
  std::string_view tolerance;
};

/// A paragraph on how to give this number, if it needs one.
Html number_advice(const Question& question, Lang lang);

/// Moodle's HTML with each brace shut in an element, so that none opens a blank.
std::string without_blanks(const Html& text);

}  // namespace dsdrill::moodle
