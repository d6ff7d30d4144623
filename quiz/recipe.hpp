#pragma once

#include <string>
#include <vector>

#include "problems/model/question.hpp"

namespace dsdrill::quiz {

/// A question as plain text, from which it can be made again. Histories and links hold these.
struct Recipe {
  std::string kind;
  std::vector<std::string> params;  ///< "base=0", as solve takes them
  std::vector<std::string> options;

  static Recipe of(const Question& question);

  /// Throws InputError.
  [[nodiscard]] Question question() const;

  /// A text that two recipes share exactly when they ask the same thing.
  [[nodiscard]] std::string asked() const;
};

}  // namespace dsdrill::quiz
