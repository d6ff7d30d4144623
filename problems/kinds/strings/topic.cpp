#include "problems/model/topic.hpp"

namespace dsdrill::kinds {

Topic strings_topic() {
  return {
      .name = "strings",
      .title = {"串", "strings"},
      .chapter = Chapter::strings,
      .kinds =
          {
              DSDRILL_KIND(string_op),
              DSDRILL_KIND(substring_count),
              DSDRILL_KIND(substring_formula),
              DSDRILL_KIND(chunk_density),
          },
  };
}

}  // namespace dsdrill::kinds
