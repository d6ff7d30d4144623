#include "problems/model/topic.hpp"

namespace dsdrill::kinds {

Topic packed_topic() {
  return {
      .name = "packed",
      .title = {"特殊矩阵", "packed matrices"},
      .chapter = Chapter::arrays,
      .kinds =
          {
              DSDRILL_KIND(packed_index),
              DSDRILL_KIND(packed_address),
              DSDRILL_KIND(packed_inverse),
              DSDRILL_KIND(packed_size),
              DSDRILL_KIND(packed_size_formula),
              DSDRILL_KIND(packed_formula),
              DSDRILL_KIND(packed_inverse_formula),
          },
  };
}

}  // namespace dsdrill::kinds
