#include "problems/model/topic.hpp"

namespace dsdrill::kinds {

Topic code_topic() {
  return {.name = "code",
          .title = {"算法填空", "code"},
          .chapter = Chapter::both,
          .kinds = {DSDRILL_KIND(code_blank)}};
}

}  // namespace dsdrill::kinds
