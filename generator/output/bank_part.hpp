#pragma once

#include <functional>

#include "problems/set/set.hpp"

namespace dsdrill {

/// One part of a question, put so that a platform's question bank can mark it.
struct BankPart {
  enum class Asked { choice, number, text, cells, by_hand };

  Asked asked;
  Question question;  ///< of that part alone

  /// The key, and whatever else the teacher accepts.
  [[nodiscard]] std::vector<Answer> accepted() const;
};

/// A part stays as it is if the platform can compare it: Comparable and the scoring must allow that, and
/// `fits` too. Else it becomes multiple choice, or if it has no believable options is marked by hand.
std::vector<BankPart> bank_parts(const Question& question, Scoring scoring,
                                 const std::function<bool(const Answer&)>& fits);

/// How many numbers a key has.
Int cell_count(const Answer& key);

/// The warning that a question with a key, counted from 0, will have to be marked by hand.
Text left_to_the_teacher(Int index);

/// A title as one step of a category's path, without what a platform would cut it at or strip from it.
std::string category_name(std::string_view title);

}  // namespace dsdrill
