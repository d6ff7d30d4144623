#include "problems/model/topic.hpp"

namespace dsdrill::kinds {

Topic lists_topic() {
  return {
      .name = "lists",
      .title = {"广义表", "generalized lists"},
      .chapter = Chapter::arrays,
      .kinds =
          {
              DSDRILL_KIND(list_size),
              DSDRILL_KIND(list_eval),
              DSDRILL_KIND(list_extract),
          },
      .elective = true,
  };
}

}  // namespace dsdrill::kinds
