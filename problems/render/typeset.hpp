#pragma once

#include <string>
#include <string_view>

namespace dsdrill::html {

/// A formula in the notation of answers as a book would print it, with fractions and cases.
std::string typeset(std::string_view text);

}  // namespace dsdrill::html
