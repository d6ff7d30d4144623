#pragma once

#include <vector>

#include "problems/core/sparse.hpp"

namespace dsdrill::core {

/// A sparse matrix whose nodes each point right along their row and down their column.
class CrossList {
 public:
  /// O(rows + columns + non-zeros).
  explicit CrossList(const Sparse& matrix);

  /// The nodes reached from a head pointer. Throws std::out_of_range outside the matrix.
  [[nodiscard]] std::vector<Triplet> row(Int row) const { return follow(row_heads_.at(row), &Node::right); }
  [[nodiscard]] std::vector<Triplet> column(Int column) const {
    return follow(column_heads_.at(column), &Node::down);
  }

 private:
  /// Links are positions in `nodes_`, so the list can be copied.
  static constexpr Int null = -1;
  struct Node {
    Triplet entry;
    Int right;
    Int down;
  };

  [[nodiscard]] std::vector<Triplet> follow(Int head, Int Node::* link) const;

  std::vector<Node> nodes_;
  std::vector<Int> row_heads_;
  std::vector<Int> column_heads_;
};

}  // namespace dsdrill::core
