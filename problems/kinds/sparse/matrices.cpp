#include "problems/kinds/sparse/matrices.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "problems/answers/shapes/matrix.hpp"
#include "problems/answers/shapes/triplets.hpp"

namespace dsdrill::kinds {

core::Sparse read_matrix(const Params& params, std::string_view name) {
  constexpr Int largest_side = 30;
  constexpr Int largest_value = 100000;
  std::string text = folded(params.text(name));
  if (has_part(text, ",") || has_part(text, "[") || has_part(text, "]")) {
    std::ranges::replace(text, ']', ';');
    std::ranges::replace_if(text, [](char c) { return c == ',' || c == '['; }, ' ');
  }
  const std::vector<std::string_view> lines = split(text, ';');
  core::Dense rows;
  rows.reserve(lines.size());
  for (std::string_view line : lines) {
    std::vector<Int> row;
    row.reserve(line.size() / 2 + 1);
    while (!line.empty()) {
      const std::string_view cell(line.begin(), std::ranges::find(line, ' '));
      line.remove_prefix(std::min(cell.size() + 1, line.size()));
      if (cell.empty()) continue;
      const auto value = cell == "0" ? 0 : parse_int(cell);
      if (!value || *value < -largest_value || *value > largest_value) {
        throw ParameterError(
            name, tr("{0} 中的“{1}”不是 -{2} 到 {2} 之间的整数。请写成 \"0 0 3; 5 0 0\" 的形式。",
                     "In {0}, '{1}' is not a whole number from -{2} to {2}. Write it like \"0 0 3; 5 0 0\".",
                     name, excerpt(cell), largest_value));
      }
      row.push_back(*value);
    }
    if (row.empty()) continue;
    if (!rows.empty() && row.size() != rows[0].size()) {
      throw ParameterError(
          name, tr("{name} 的第 {row} 行有 {count} 个数，而第 1 行有 {first} 个。各行应一样长。",
                   "In {name}, row {row} has {numbers} and row 1 has {first}. Make them equally long.",
                   arg("name", name), arg("row", rows.size() + 1), arg("count", row.size()),
                   arg("first", rows[0].size()), arg("numbers", counted(std::ssize(row), "number"))));
    }
    rows.push_back(std::move(row));
  }
  if (rows.empty() || std::ssize(rows) > largest_side || std::ssize(rows[0]) > largest_side) {
    throw ParameterError(
        name, tr("{} 的行数和列数应在 1 到 {} 之间（上限）。",
                 "{} needs at least one row and column; the limit is {} of each.", name, largest_side));
  }
  return core::to_sparse(rows);
}

core::Dense random_matrix(Random& random, Int rows, Int columns, Int nonzeros, Int largest) {
  core::Dense dense(rows, std::vector<Int>(columns, 0));
  for (Int left = std::min(nonzeros, rows * columns); left > 0;) {
    const Int place = random.between(0, rows * columns - 1);
    Int& cell = dense[place / columns][place % columns];
    if (cell != 0) continue;
    cell = random.between(1, largest);
    if (random.one_in(4)) cell = -cell;
    --left;
  }
  return dense;
}

void draw_matrix(Draw& draw) {
  draw.base();
  const Int rows = draw.within({3, 3}, {4, 5}, {6, 6});
  const Int nonzeros = draw.within({4, 4}, {5, 6}, {8, 9});
  draw.text("matrix",
            Matrix{random_matrix(draw.random, rows, rows + 1, nonzeros, draw.by_level(9, 19, 39))}.spell());
}

Triplets counted_from(Int base, std::vector<core::Triplet> triplets) {
  for (core::Triplet& triplet : triplets) {
    triplet.row += base;
    triplet.column += base;
  }
  return {std::move(triplets)};
}

Triplets with_header(const core::Sparse& matrix, Triplets table) {
  table.entries.insert(table.entries.begin(), {matrix.rows, matrix.columns, std::ssize(matrix.triplets)});
  return table;
}

std::vector<core::Triplet> swapped(std::vector<core::Triplet> triplets) {
  for (core::Triplet& triplet : triplets) std::swap(triplet.row, triplet.column);
  return triplets;
}

std::vector<core::Triplet> by_columns(std::vector<core::Triplet> triplets) {
  std::ranges::sort(triplets, {},
                    [](const core::Triplet& triplet) { return std::pair(triplet.column, triplet.row); });
  return triplets;
}

Text indices_from(Int base) {
  return tr("行、列下标都从 {} 开始。", "Rows and columns count from {}.", base);
}

void show_matrix(Document& document, const core::Sparse& matrix, Int base) {
  document.add(Text("稀疏矩阵 M 如下。", "Here is a sparse matrix M.").then(indices_from(base)));
  document.add(MatrixFigure{"M", core::to_dense(matrix)});
}

void show_triplets(Document& document, std::string_view name, const core::Sparse& matrix, Int base) {
  document.say("稀疏矩阵 {} 有 {} 行 {} 列，三元组表如下（i 为行，j 为列，v 为值）：",
               "The sparse matrix {} is {} by {}, with these triplets (row i, column j, value v):", name,
               matrix.rows, matrix.columns);
  Grid grid(Grid::Heads::left);
  const std::vector<core::Triplet> shown = counted_from(base, matrix.triplets).entries;
  grid.row("i", mapped(shown, &core::Triplet::row))
      .row("j", mapped(shown, &core::Triplet::column))
      .row("v", mapped(shown, &core::Triplet::value));
  document.add(std::move(grid));
}

Grid triplets_by_line(const core::Sparse& matrix, Int base, core::Order order) {
  const bool rows = order == core::Order::row;
  Grid grid(Grid::Heads::top);
  grid.rows.push_back({line_phrase(order), {"非零元", "non-zeros"}});
  for (Int line = 0; line < (rows ? matrix.rows : matrix.columns); ++line) {
    std::vector<core::Triplet> found = matrix.triplets;
    std::erase_if(
        found, [&](const core::Triplet& triplet) { return (rows ? triplet.row : triplet.column) != line; });
    grid.rows.push_back(
        {std::to_string(line + base), found.empty() ? "-" : counted_from(base, found).spell()});
  }
  return grid;
}

}  // namespace dsdrill::kinds
