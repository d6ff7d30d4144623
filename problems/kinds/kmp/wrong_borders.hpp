#pragma once

#include "problems/model/kind.hpp"

namespace dsdrill::kinds {

struct WrongBorders {
  const Method* method;
  std::vector<Int> pm;
};

/// The PM tables that wrong ways of finding borders give. Every KMP table inherits them.
std::vector<WrongBorders> wrong_borders(std::u32string_view pattern);

}  // namespace dsdrill::kinds
