#pragma once

#include "problems/model/kind.hpp"

namespace dsdrill::kinds {

struct WrongBorders {
  const Method* method;
  std::vector<Int> pm;
};

/// The PM tables that wrong ways of finding borders give. Every KMP table inherits them.
std::vector<WrongBorders> wrong_borders(std::u32string_view pattern);

/// Those that come out of the usual loop when its test or its fall back is copied wrongly.
std::vector<WrongBorders> faulty_loops(std::u32string_view pattern);

struct WrongNextval {
  const Method* method;
  std::vector<Int> cells;
};

/// What a right next becomes when the test that corrects it is wrong.
std::vector<WrongNextval> wrong_nextvals(std::u32string_view pattern, Int base);

/// The lengths that are tried in turn for the prefix that ends at `end`: the entry before it in `pm`, then
/// each that it falls back to, down to 0. `pm` may be wrong, but no entry is longer than a border can be.
std::vector<Int> border_chain(const std::vector<Int>& pm, Int end);

/// The wrong steps that give `length` for the prefix that ends at `end`, the likeliest first.
/// `own` holds the student's entries before it, and `pm` the right ones.
std::vector<const Method*> border_causes(std::u32string_view pattern, const std::vector<Int>& pm,
                                         const std::vector<Int>& own, Int end, Int length);

}  // namespace dsdrill::kinds
