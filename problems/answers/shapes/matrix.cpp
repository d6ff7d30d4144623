#include "problems/answers/shapes/matrix.hpp"

#include <algorithm>
#include <cmath>

#include "common/lists.hpp"
#include "common/text/strings.hpp"
#include "problems/answers/reading/rows.hpp"
#include "problems/answers/shapes/slips.hpp"
#include "problems/answers/shapes/subsequence.hpp"

namespace dsdrill {

Matrix Matrix::read(Typed typed) const {
  const std::size_t width = rows[0].size();
  core::Dense lines;
  for (const Row& row : read_rows(typed, Brackets::end_rows)) {
    if (row.entries.empty()) continue;
    std::vector<Int> cells;
    std::size_t digits = 0;
    for (const Entry& entry : row.entries) digits += entry.digits.size();
    const Typed span(row.entries.front().digits.begin(), row.entries.back().digits.end());
    if (digits == width && span.find_first_not_of(U"0123456789-") == Typed::npos) {  // "0030"
      for (const Entry& entry : row.entries) {
        for (std::size_t at = 0; at < entry.digits.size(); ++at)
          cells.push_back(Entry{entry.negative && at == 0, entry.digits.substr(at, 1), {}}.value());
      }
    } else {
      cells = row.values();
    }
    lines.push_back(std::move(cells));
  }
  if (lines.size() != 1 || lines[0].size() != width * rows.size()) return {lines};
  // All in one row: the question gave the size.
  Matrix given;
  for (auto cell = lines[0].begin(); cell != lines[0].end(); cell += std::ssize(rows[0]))
    given.rows.emplace_back(cell, cell + std::ssize(rows[0]));
  return given;
}

bool Matrix::same(const Matrix& given) const { return rows == given.rows; }

Difference Matrix::differ(const Matrix& given) const {
  Difference found;
  const Int height = std::ssize(rows);
  const Int width = std::ssize(rows[0]);
  const bool fits = std::ssize(given.rows) == height && std::ranges::all_of(given.rows, [&](const auto& row) {
                      return std::ssize(row) == width;
                    });
  if (!fits)
    found.note =
        tr("矩阵应有 {} 行，每行 {} 个数。", "The matrix should have {} rows of {} numbers.", height, width);

  // Zeros earn nothing, or a blank matrix would be nearly right.
  Int right = 0;
  Int typed = 0;
  Int place = 0;
  for (Int i = 0; i < std::ssize(given.rows); ++i) {
    for (Int j = 0; j < std::ssize(given.rows[i]); ++j, ++place) {
      const Int cell = given.rows[i][j];
      const bool inside = i < height && j < width;
      if (cell != 0) ++typed;
      if (inside && cell == rows[i][j]) {
        if (cell != 0) ++right;
        continue;
      }
      if (fits && found.wrong_cells.empty()) {
        found.note =
            tr("从上数第 {row} 行、从左数第 {column} 列应为 {right}，不是 {given}。",
               "Row {row} from the top, column {column} from the left, holds {right}, not {given}.",
               arg("row", i + 1), arg("column", j + 1), arg("right", rows[i][j]), arg("given", cell));
      }
      found.wrong_cells.push_back(place);
    }
  }
  const Int nonzeros = std::ssize(core::to_sparse(rows).triplets);
  const Int earned = net_right(nonzeros, typed, typed - right) - (fits ? 0 : 1);
  if (earned > 0) found.credit = static_cast<double>(earned) / static_cast<double>(nonzeros);
  // A value in the wrong cell is one slip, although it spoils two cells.
  found.tally = {.wrong = std::max(nonzeros, typed) - right + (fits ? 0 : 1), .entries = nonzeros};
  return found;
}

std::string Matrix::spell() const {
  return join(mapped(rows, [](const std::vector<Int>& row) { return join(row); }), "; ");
}

Text Matrix::form() const {
  return {"逐行写出，数之间用空格，行之间用分号",
          "row by row, with blanks between numbers and semicolons between rows"};
}

Cells Matrix::grid() const { return {.rows = rows}; }

Comparable Matrix::comparable() const { return {Comparable::As::cells}; }

Matrix Matrix::near_miss(Int /*grain*/, Random& random) const {
  Matrix missed = *this;
  auto& row = any_item(missed.rows, random);
  Int& cell = any_item(row, random);
  if (row.size() == 1 || random.one_in(8)) ++cell;
  std::ranges::rotate(row, up_or_down(random) > 0 ? row.begin() + 1 : row.end() - 1);
  return missed;
}

double Matrix::slip_chance(const Matrix& /*given*/, Int wrong_cells) const {
  return std::pow(chance_of_one_entry, wrong_cells);
}

}  // namespace dsdrill
