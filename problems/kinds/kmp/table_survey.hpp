#pragma once

#include "problems/model/kind.hpp"

/// Going through a student's table from left to right, as the student did.
namespace dsdrill::kinds {

/// How a table is made from the lengths of a pattern's borders.
struct TableForm {
  Int shift;      ///< 1 if an entry is about the characters before its own
  Int lift;       ///< added to each length
  Int first;      ///< the first entry
  bool improved;  ///< corrected as nextval is

  static TableForm of(TableMotion::Builds builds, Int base);
  [[nodiscard]] std::vector<Int> table(std::u32string_view pattern, const std::vector<Int>& pm) const;
};

/// A wrong cell that does not follow from the cells before it.
struct CellSlip {
  Int cell;
  std::optional<Int> border{};          ///< the wrong length behind it, if that is what went wrong
  std::vector<const Method*> causes{};  ///< that fit, the likeliest first
  std::vector<Int> carried{};           ///< the wrong cells that rightly follow, up to the next slip
};

/// `cells` has an entry for each character.
std::vector<CellSlip> survey_table(std::u32string_view pattern, TableForm form,
                                   const std::vector<Int>& cells);

}  // namespace dsdrill::kinds
