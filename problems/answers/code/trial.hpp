#pragma once

#include <functional>

#include "problems/answers/code/machine.hpp"

namespace dsdrill::c {

/// One input, with the result that the definition of the algorithm gives for it.
struct Trial {
  std::string shown;  ///< "S = 'ab', T = 'b'"
  std::vector<Variable> arguments;
  std::string expected;
};

/// A function with a blank, and what a piece in that blank is judged by.
struct Gap {
  std::string listing;
  Function function;
  /// Every small input, the smallest first, then some larger ones. They take a while to make.
  std::function<const std::vector<Trial>&()> trials;
  /// What a run has left, spelled as `Trial::expected` is.
  std::function<std::string(const Run&)> result;
};

struct Judgement {
  Text failure{};  ///< on the first trial that fails; empty if none does
  std::uint64_t trace = 0;
};

Judgement judge(const Gap& gap, const Node& piece);

}  // namespace dsdrill::c
