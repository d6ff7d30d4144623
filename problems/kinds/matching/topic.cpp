#include "problems/model/topic.hpp"

namespace dsdrill::kinds {

Topic matching_topic() {
  return {
      .name = "matching",
      .title = {"模式匹配", "pattern matching"},
      .chapter = Chapter::strings,
      .kinds =
          {
              DSDRILL_KIND(match_step),
              DSDRILL_KIND(match_count),
              DSDRILL_KIND(match_trace),
              DSDRILL_KIND(match_index),
              DSDRILL_KIND(match_all),
          },
  };
}

}  // namespace dsdrill::kinds
