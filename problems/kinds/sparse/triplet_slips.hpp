#pragma once

#include <span>

#include "problems/kinds/sparse/matrices.hpp"

/// Looking into a list of triplets: shared by the kinds that ask for one.
namespace dsdrill::kinds {

inline constexpr Method one_index_off{
    "one-index-other-base",
    {"把行和列从不同的数开始编号了", "numbered the rows and the columns from different starts"},
    {"行、列下标按同一个约定计数。", "Rows and columns count from the same number."}};
inline constexpr Method sign_dropped{"sign-dropped",
                                     {"漏掉了负号", "dropped a minus sign"},
                                     {"三元组的值要连同符号一起写。", "A triplet's value keeps its sign."}};

std::vector<core::Triplet> without_signs(std::vector<core::Triplet> triplets);

/// Causes in a list that is near the right one. `exchanged` is the mistake of a triplet whose i and j
/// have changed places.
std::vector<Finding> examine_triplets(const Triplets& key, const Triplets& given,
                                      const Method& exchanged = indices_swapped);

bool in_row_order(std::span<const core::Triplet> triplets);

/// Whether each triplet is of a cell of its own in a matrix of this size.
bool fits_matrix(std::span<const core::Triplet> triplets, Int rows, Int columns, Int base);

}  // namespace dsdrill::kinds
