#pragma once

#include "problems/render/markup.hpp"

namespace dsdrill::html {

/// A formula in the notation of answers as a book would print it, with fractions and cases.
Html typeset(std::string_view text);

}  // namespace dsdrill::html
