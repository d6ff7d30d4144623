#pragma once

#include <vector>

#include "problems/core/checked.hpp"

/// Sparse matrices as triplet tables. Rows, columns and table positions count from 0.
namespace dsdrill::core {

using Dense = std::vector<std::vector<Int>>;

struct Triplet {
  Int row;
  Int column;
  Int value;
  bool operator==(const Triplet&) const = default;
};

/// The non-zero entries in row-major order. The triplets alone would not give the matrix's size.
struct Sparse {
  Int rows = 0;
  Int columns = 0;
  std::vector<Triplet> triplets;
  bool operator==(const Sparse&) const = default;
};

/// Throws std::invalid_argument for rows of different lengths.
Sparse to_sparse(const Dense& dense);
Dense to_dense(const Sparse& matrix);

/// num: the non-zeros of each column, or of each row.
std::vector<Int> column_counts(const Sparse& matrix);
std::vector<Int> row_counts(const Sparse& matrix);

/// cpot from column counts, rpos from row counts: where each starts when the first starts at `base`.
std::vector<Int> starts(const std::vector<Int>& counts, Int base = 0);

/// O(columns + non-zeros).
Sparse fast_transpose(const Sparse& matrix);

/// Entries that come to zero are dropped. Sizes that do not fit throw std::invalid_argument.
Sparse sum(const Sparse& a, const Sparse& b);
Sparse product(const Sparse& a, const Sparse& b);

}  // namespace dsdrill::core
