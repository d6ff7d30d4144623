#pragma once

#include "problems/answers/code/trial.hpp"
#include "problems/model/kind.hpp"

/// The algorithms of code-blank. In all their texts, ‹0|1› stands for the side that the base chooses.
namespace dsdrill::kinds {

struct WrongPiece {
  std::string_view text;
  const Method* method;
};

/// A place that may be left blank. The listing has @name there.
struct Blank {
  std::string_view name;
  Difficulty level;
  std::string_view piece;
  Phrase hint;
  Phrase reason;
  std::vector<WrongPiece> wrong;
};

struct CodeAlgorithm {
  std::string_view name;
  Phrase purpose;  ///< what the function does, with every convention but the base
  std::string_view listing;
  std::vector<c::Trial> (*trials)(Int base);
  std::string (*result)(const c::Run& run);
  std::vector<Blank> blanks;
};

const std::vector<CodeAlgorithm>& matching_listings();
const std::vector<CodeAlgorithm>& string_listings();
const std::vector<CodeAlgorithm>& matrix_listings();

inline constexpr Method bound_off_by_one{
    "bound-off-by-one",
    {"把边界算差了一位", "missed the boundary by one"},
    {"用最小的情形检验：恰好到最后一个位置时，条件还应成立吗？",
     "Try the smallest case: should the condition still hold at the very last place?"}};
inline constexpr Method place_off_by_one{
    "place-off-by-one",
    {"把位置算差了一位", "missed the place by one"},
    {"代入第一个元素检验一下。", "Put in the first element and see where it lands."}};
inline constexpr Method i_and_j_confused{
    "i-and-j-confused",
    {"把 i 和 j 弄混了", "confused i with j"},
    {"先分清每个变量指向什么。", "First settle what each variable points at."}};

}  // namespace dsdrill::kinds
