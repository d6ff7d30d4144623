#include "problems/model/topic.hpp"

namespace dsdrill::kinds {

Topic sparse_topic() {
  return {
      .name = "sparse",
      .title = {"稀疏矩阵", "sparse matrices"},
      .chapter = Chapter::arrays,
      .kinds =
          {
              DSDRILL_KIND(triplets),
              DSDRILL_KIND(triplets_matrix),
              DSDRILL_KIND(transpose),
              DSDRILL_KIND(fast_transpose),
              DSDRILL_KIND(row_starts),
              DSDRILL_KIND(cross_list),
              DSDRILL_KIND(sparse_op),
              DSDRILL_KIND(sparse_bytes),
          },
  };
}

}  // namespace dsdrill::kinds
