#pragma once

#include "grader/sheet/sheet.hpp"
#include "problems/model/question.hpp"

namespace dsdrill {

/// What a sheet says for one part of a question.
struct PartText {
  std::string text{};
  Int line = 0;
  Text fault{};                         ///< why it cannot be marked, whatever it says
  Text note{};                          ///< how it was read, if not plainly from its slot
  std::vector<Sheet::Remark> unused{};  ///< asides and sentences beside the answer
};

/// Sets `claimed` for each of the sheet's answers that concerns this part. `number` counts from 1.
PartText part_text(const Sheet& sheet, const Question& question, Int number, Int part,
                   std::vector<bool>& claimed);

}  // namespace dsdrill
