#pragma once

#include "problems/set/set.hpp"

namespace dsdrill {

/// The YAML answer sheets of a set, each question as a comment above its slot.
class AnswerSheets {
 public:
  /// Lays out what all of them say.
  AnswerSheets(const Set& set, const Questions& any_paper);

  [[nodiscard]] std::string text(const Set::Paper& paper, const Questions& questions) const;

 private:
  const Set& set_;
  std::string title_;
  std::string notices_;
  std::vector<std::string> leads_;  ///< each question's number and points
};

/// One without its comments.
std::string bare_answer_sheet(const Set& set, const Set::Paper& paper, const Questions& questions);

}  // namespace dsdrill
