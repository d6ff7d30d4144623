#include "problems/model/topic.hpp"

namespace dsdrill::kinds {

Topic arrays_topic() {
  return {
      .name = "arrays",
      .title = {"数组", "arrays"},
      .chapter = Chapter::arrays,
      .kinds =
          {
              DSDRILL_KIND(array_size),
              DSDRILL_KIND(array_address),
              DSDRILL_KIND(array_infer),
              DSDRILL_KIND(array_same_address),
              DSDRILL_KIND(array_formula),
              DSDRILL_KIND(address_formula),
          },
  };
}

}  // namespace dsdrill::kinds
