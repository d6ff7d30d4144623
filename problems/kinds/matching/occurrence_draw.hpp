#pragma once

#include "problems/model/kind.hpp"

namespace dsdrill::kinds {

/// Draw the parameters of match-index and match-all. In one text of twelve the search finds nothing.
void draw_match_index(Draw& draw);
void draw_match_all(Draw& draw);

}  // namespace dsdrill::kinds
