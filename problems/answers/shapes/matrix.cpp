#include <algorithm>

#include "common/lists.hpp"
#include "common/text/strings.hpp"
#include "problems/answers/reading/rows.hpp"
#include "problems/answers/shape_rules.hpp"
#include "problems/answers/shapes/subsequence.hpp"

namespace dsdrill::shapes {

Matrix read(const Matrix& key, Typed text) {
  const std::size_t width = key.rows[0].size();
  core::Dense rows;
  for (const Row& row : read_rows(text, Brackets::end_rows)) {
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
    rows.push_back(std::move(cells));
  }
  if (rows.size() != 1 || rows[0].size() != width * key.rows.size()) return {rows};
  // All in one row: the question gave the size.
  Matrix given;
  for (auto cell = rows[0].begin(); cell != rows[0].end(); cell += std::ssize(key.rows[0]))
    given.rows.emplace_back(cell, cell + std::ssize(key.rows[0]));
  return given;
}

bool same(const Matrix& key, const Matrix& given) { return key.rows == given.rows; }

Difference differ(const Matrix& key, const Matrix& given) {
  Difference found;
  const Int height = std::ssize(key.rows);
  const Int width = std::ssize(key.rows[0]);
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
      if (inside && cell == key.rows[i][j]) {
        if (cell != 0) ++right;
        continue;
      }
      if (fits && found.wrong_cells.empty()) {
        found.note = tr("从上数第 {} 行、从左数第 {} 列应为 {}，不是 {}。",
                        "Row {} from the top, column {} from the left, holds {}, not {}.", i + 1, j + 1,
                        key.rows[i][j], cell);
      }
      found.wrong_cells.push_back(place);
    }
  }
  const Int nonzeros = std::ssize(core::to_sparse(key.rows).triplets);
  const Int earned = net_right(nonzeros, typed, typed - right) - (fits ? 0 : 1);
  if (earned > 0) found.credit = static_cast<double>(earned) / static_cast<double>(nonzeros);
  return found;
}

std::string spell(const Matrix& matrix) {
  return join(mapped(matrix.rows, [](const std::vector<Int>& row) { return join(row); }), "; ");
}

Text form(const Matrix& /*key*/) {
  return {"逐行写出，行间用分号，如 0 777 …; 888 0 …",
          "rows with semicolons between, such as 0 777 ...; 888 0 ..."};
}

}  // namespace dsdrill::shapes
