#include "problems/core/sparse.hpp"

#include <algorithm>
#include <utility>

namespace dsdrill::core {

Sparse to_sparse(const Dense& dense) {
  Sparse matrix{std::ssize(dense), dense.empty() ? 0 : std::ssize(dense[0]), {}};
  for (Int row = 0; row < matrix.rows; ++row) {
    if (std::ssize(dense[row]) != matrix.columns) throw std::invalid_argument("rows differ in length");
    for (Int column = 0; column < matrix.columns; ++column) {
      if (dense[row][column] != 0) matrix.triplets.push_back({row, column, dense[row][column]});
    }
  }
  return matrix;
}

Dense to_dense(const Sparse& matrix) {
  Dense dense(matrix.rows, std::vector<Int>(matrix.columns, 0));
  for (const auto& [row, column, value] : matrix.triplets) dense.at(row).at(column) = value;
  return dense;
}

std::vector<Int> column_counts(const Sparse& matrix) {
  std::vector<Int> num(matrix.columns, 0);
  for (const Triplet& triplet : matrix.triplets) ++num.at(triplet.column);
  return num;
}

std::vector<Int> row_counts(const Sparse& matrix) {
  std::vector<Int> num(matrix.rows, 0);
  for (const Triplet& triplet : matrix.triplets) ++num.at(triplet.row);
  return num;
}

std::vector<Int> starts(const std::vector<Int>& counts, Int base) {
  std::vector<Int> first(counts.size(), base);
  for (Int k = 1; k < std::ssize(counts); ++k) first[k] = add(first[k - 1], counts[k - 1]);
  return first;
}

Sparse fast_transpose(const Sparse& matrix) {
  std::vector<Int> cpot = starts(column_counts(matrix));
  Sparse transposed{matrix.columns, matrix.rows, std::vector<Triplet>(matrix.triplets.size())};
  for (const auto& [row, column, value] : matrix.triplets)
    transposed.triplets[cpot[column]++] = {column, row, value};
  return transposed;
}

Sparse sum(const Sparse& a, const Sparse& b) {
  if (a.rows != b.rows || a.columns != b.columns) throw std::invalid_argument("a sum needs equal sizes");
  const auto place = [](const Triplet& triplet) { return std::pair(triplet.row, triplet.column); };
  Sparse result{a.rows, a.columns, {}};
  auto p = a.triplets.begin();
  auto q = b.triplets.begin();
  while (p != a.triplets.end() && q != b.triplets.end()) {
    if (place(*p) < place(*q)) {
      result.triplets.push_back(*p++);
    } else if (place(*q) < place(*p)) {
      result.triplets.push_back(*q++);
    } else {
      const Int value = add(p->value, q->value);
      if (value != 0) result.triplets.push_back({p->row, p->column, value});
      ++p;
      ++q;
    }
  }
  result.triplets.insert(result.triplets.end(), p, a.triplets.end());
  result.triplets.insert(result.triplets.end(), q, b.triplets.end());
  return result;
}

Sparse product(const Sparse& a, const Sparse& b) {
  if (a.columns != b.rows) throw std::invalid_argument("a product needs as many columns as rows");
  const std::vector<Int> num = row_counts(b);
  const std::vector<Int> rpos = starts(num);
  Sparse result{a.rows, b.columns, {}};
  std::vector<Int> sums(b.columns);
  for (auto p = a.triplets.begin(); p != a.triplets.end();) {
    const Int row = p->row;
    std::ranges::fill(sums, 0);
    for (; p != a.triplets.end() && p->row == row; ++p) {
      for (Int k = 0; k < num.at(p->column); ++k) {
        const Triplet& right = b.triplets[rpos[p->column] + k];
        sums.at(right.column) = add(sums.at(right.column), multiply(p->value, right.value));
      }
    }
    for (Int column = 0; column < b.columns; ++column) {
      if (sums[column] != 0) result.triplets.push_back({row, column, sums[column]});
    }
  }
  return result;
}

}  // namespace dsdrill::core
