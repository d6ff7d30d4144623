#include "problems/core/cross_list.hpp"

namespace dsdrill::core {

CrossList::CrossList(const Sparse& matrix)
    : row_heads_(matrix.rows, null), column_heads_(matrix.columns, null) {
  // Taken last to first, each node belongs at the head of both its chains.
  for (Int k = std::ssize(matrix.triplets) - 1; k >= 0; --k) {
    const Triplet& entry = matrix.triplets[k];
    nodes_.push_back({entry, row_heads_.at(entry.row), column_heads_.at(entry.column)});
    row_heads_[entry.row] = column_heads_[entry.column] = std::ssize(nodes_) - 1;
  }
}

std::vector<Triplet> CrossList::follow(Int head, Int Node::* link) const {
  std::vector<Triplet> chain;
  for (Int node = head; node != null; node = nodes_[node].*link) chain.push_back(nodes_[node].entry);
  return chain;
}

}  // namespace dsdrill::core
