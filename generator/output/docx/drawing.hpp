#pragma once

#include "problems/render/markup.hpp"
#include "problems/render/picture.hpp"

namespace dsdrill::docx {

/// A run that holds a picture as a group of Word's shapes, shrunk if it would not fit a page. Each takes
/// the next number after `last_id`, which must be the document's own.
Html drawing(const Picture& picture, Int& last_id);

}  // namespace dsdrill::docx
