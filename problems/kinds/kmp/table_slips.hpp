#pragma once

#include "problems/model/kind.hpp"

/// Explaining a student's `cells` for the table that was `asked`, by those that are wrong.
/// Nothing is said of a table with too many or too few.
namespace dsdrill::kinds {

/// "PM", "f", "next" or "nextval".
std::string_view table_name(TableMotion::Builds builds);

/// The simplest story of the table: perhaps another table given for it, and a cause for each slip.
std::vector<Finding> examine_table(const TableMotion& asked, const std::vector<Int>& cells);

/// The prefix and suffix that the first wrong cell overlooks or takes for equal, if there are such.
Text first_wrong_ends(const TableMotion& asked, const std::vector<Int>& cells);

/// The wrong cells that rightly follow from earlier ones.
std::vector<Int> carried_cells(const TableMotion& asked, const std::vector<Int>& cells);

}  // namespace dsdrill::kinds
