#pragma once

#include <optional>
#include <vector>

#include "problems/model/question.hpp"

namespace dsdrill {

/// A question as it would be in another book.
struct Variant {
  std::vector<const Method*> confusions;  ///< one for each convention that differs
  std::unique_ptr<Exercise> exercise;
  std::vector<Answer> answers;
};

/// A question under the other values of `base`, `array-base`, `order` and `header`. Most answers are marked
/// without them, so they are made when first asked for.
class Variants {
 public:
  explicit Variants(const Question& question) : question_(question) {}

  /// Those that can be asked and have another answer to this part; fewest changes first.
  std::vector<const Variant*> of(Int part);

 private:
  const Question& question_;
  std::optional<std::vector<Variant>> all_;
};

}  // namespace dsdrill
