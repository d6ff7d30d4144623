#pragma once

#include "problems/render/markup.hpp"
#include "problems/render/picture.hpp"

namespace dsdrill::html {

/// Colours are attributes, so that a figure needs no style sheet. On a phone it shrinks by a third at most.
Html svg(const Picture& picture);

}  // namespace dsdrill::html
