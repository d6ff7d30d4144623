#pragma once

#include "problems/model/document.hpp"

/// The data on which a question's algorithm can be run step by step.
namespace dsdrill {

struct MatchMotion {
  std::u32string text;
  std::u32string pattern;
  core::Algorithm algorithm;
  Int base;
  Int from = 0;  ///< where the search starts, counted from 0
};

struct TableMotion {
  enum class Builds { pm, failure, next, nextval };
  std::u32string pattern;
  Builds builds;
  Int base;
};

struct TransposeMotion {
  core::Sparse matrix;
  Int base;
};

/// A PackedFigure stands for the matrix filling its packed array.
using Motion = std::variant<MatchMotion, TableMotion, PackedFigure, TransposeMotion>;

}  // namespace dsdrill
