#include "problems/model/topic.hpp"

namespace dsdrill::kinds {

Topic concepts_topic() {
  return {
      .name = "concepts",
      .title = {"概念", "concepts"},
      .chapter = Chapter::both,
      .kinds =
          {
              DSDRILL_KIND(concepts),
          },
  };
}

}  // namespace dsdrill::kinds
