#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "common/text/text.hpp"
#include "problems/core/matching.hpp"
#include "problems/core/packed.hpp"
#include "problems/core/sparse.hpp"

/// What a kind says, free of any output format. problems/render turns it into terminal text or HTML.
namespace dsdrill {

/// Marks inside a paragraph. They are control characters, which no user's text may hold, so such text
/// cannot pass for markup.
namespace markup {
inline constexpr char code = '\1';
inline constexpr char subscript = '\2';
inline constexpr char math = '\3';
inline constexpr char end = '\4';
}  // namespace markup

/// Fixed-width text that keeps its blanks and stays on one line.
std::string code(std::string_view text);
/// A string of the exercise, in quotes.
std::string literal(std::u32string_view text);
/// One of its characters on its own, where a blank would not be seen.
std::string shown_letter(char32_t c);

/// A formula, in the notation of answers.
std::string math(std::string_view formula);
/// The matrix element a with a subscript.
std::string element(std::string_view row, std::string_view column);
std::string element(Int row, Int column);
/// A paragraph as plain text.
std::string without_marks(std::string_view paragraph);

struct Grid {
  enum class Heads { top, left };

  explicit Grid(Heads side) : heads(side) {}
  /// Adds a row of numbers after its heading.
  Grid& row(Text heading, const std::vector<Int>& numbers);

  Heads heads;
  std::vector<std::vector<Text>> rows;
};

struct MatrixFigure {
  std::string name;  ///< may be empty
  core::Dense rows;
};

/// The pattern under the text, pass by pass.
struct AlignmentFigure {
  std::u32string text;
  std::u32string pattern;
  std::vector<core::Pass> passes;
  Int base;
};

/// A matrix with the slot of each stored cell, beside the packed array.
struct PackedFigure {
  core::PackedLayout layout;
  Int base;
  Int array_base;
  std::optional<core::Cell> target;
};

/// A cross list with one chain picked out.
struct CrossListFigure {
  core::Sparse matrix;
  Int base;
  core::Order along;
  Int at;
};

/// Lines in fixed width that keep their indents. They hold no marks.
struct Listing {
  static constexpr std::string_view blank = "____";  ///< the place to be filled in

  std::vector<Text> lines;
};

/// Linked nodes on a grid.
struct NodesFigure {
  struct Node {
    Int row;
    Int column;
    std::vector<std::string> fields;  ///< one that an arrow leaves is empty
  };
  /// To a node on the right in the same row, or in a lower row and no column further left.
  struct Arrow {
    Int from;  ///< among `nodes`
    Int field;
    Int to;
  };

  std::string label;  ///< points at the first node, which is in column 0
  std::vector<Node> nodes{};
  std::vector<Arrow> arrows{};
};

using Block = std::variant<Text, Grid, MatrixFigure, AlignmentFigure, PackedFigure, CrossListFigure, Listing,
                           NodesFigure>;

struct Document {
  std::vector<Block> blocks;
  bool before_options = false;  ///< it is the stem of a multiple-choice question

  /// "求 next 数组。" for an answer to be filled in, "next 数组是（　）。" before options.
  [[nodiscard]] Text asking(Text to_fill, Text to_choose) const {
    return before_options ? std::move(to_choose) : std::move(to_fill);
  }

  void add(Block block) { blocks.push_back(std::move(block)); }

  /// Adds a paragraph.
  template <class... Args>
  void say(Format<Args...> zh, Format<Args...> en, const Args&... args) {
    blocks.emplace_back(tr(zh, en, args...));
  }
};

/// first, first + 1, ...
std::vector<Int> counting(Int first, Int count);

}  // namespace dsdrill
