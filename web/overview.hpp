#pragma once

#include "quiz/memory_history.hpp"
#include "web/json.hpp"

/// What the page shows outside a sitting.
namespace dsdrill::web {

/// The topics with their kinds, the papers, and what is waiting.
Json menu_json(quiz::MemoryHistory& history, Int now, Lang lang);

/// `zone` is the seconds by which the student's clock is ahead of UTC: days are theirs.
Json progress_json(quiz::MemoryHistory& history, Int now, Int zone, Lang lang);

}  // namespace dsdrill::web
