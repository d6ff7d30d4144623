#pragma once

#include <span>

#include "common/sheets/worksheet.hpp"
#include "common/text/text.hpp"
#include "generator/roster/roster_cells.hpp"

namespace dsdrill::roster {

using Rows = std::span<const WorksheetRow>;

/// Where one of the lists that stand side by side has its students. A column that it lacks is `absent`.
struct Block {
  std::size_t id = absent;
  std::size_t name = absent;  ///< or the given name, beside a family name
  std::size_t family_name = absent;
  std::size_t group = absent;
};

/// The rows of a worksheet that have the same columns.
struct Section {
  const WorksheetRow* headings;  ///< null if the columns were found by what they hold
  Rows rows;
  std::vector<Block> blocks;  ///< from left to right; none above the first headings
};

struct Student {
  Int row;
  std::string id;
  std::string name;
  std::string group;
};

/// What one worksheet gave.
struct Listed {
  std::vector<Student> students;
  std::vector<std::pair<Int, Text>> remarks;  ///< by row
};

/// The ids of a column, leaving out captions and empty cells.
std::vector<std::string> ids_in(Rows rows, std::size_t column);

/// Every row becomes a student or a remark. Throws InputError for one that is neither safely.
Listed read_list(const std::vector<Section>& sections);

/// Throws InputError unless the id is whole and can name a file.
void require_usable_id(const std::string& id, Int row);

/// Its cells, short enough to quote.
std::string row_excerpt(const WorksheetRow& row);

}  // namespace dsdrill::roster
