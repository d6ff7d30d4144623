#include "problems/model/topic.hpp"

namespace dsdrill::kinds {

Topic kmp_topic() {
  return {
      .name = "kmp",
      .title = {"KMP 的表", "the KMP tables"},
      .chapter = Chapter::strings,
      .kinds =
          {
              DSDRILL_KIND(pm),
              DSDRILL_KIND(next),
              DSDRILL_KIND(nextval),
              DSDRILL_KIND(failure),
              DSDRILL_KIND(kmp_tables),
              DSDRILL_KIND(kmp_slide),
          },
  };
}

}  // namespace dsdrill::kinds
