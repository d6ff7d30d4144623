#pragma once

#include <concepts>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "common/random.hpp"
#include "common/text/text.hpp"
#include "problems/answers/reading/rational.hpp"
#include "problems/answers/reading/typed.hpp"
#include "problems/core/sparse.hpp"

/// What a shape of answer provides. Each is a plain struct in shapes/, listed nowhere else.
namespace dsdrill {

/// How much is wrong in an answer that is made of entries.
struct Tally {
  enum class Of { cells, numbers, triplets };
  Int wrong = 0;    ///< entries that are wrong, missing, extra or out of place, each counted once
  Int entries = 0;  ///< in the key; 0 if the shape has none
  Of of = Of::cells;
  bool in_place = false;  ///< it has the key's size and no empty cell, so that a kind can look into it
};

inline constexpr double cost_of_a_slip = 0.25;

/// What Scoring::deduct leaves of the marks after slips among so many entries.
constexpr double share_after(Int slips, Int entries) {
  const double left = 1 - cost_of_a_slip * static_cast<double>(slips);
  return 3 * slips >= entries || left < 0 ? 0 : left;
}

/// How an answer that is not the key differs from it.
struct Difference {
  double credit = 0;  ///< below 1: what Scoring::partial gives
  Text note{};
  std::optional<Int> first_wrong_cell{};  ///< of the key
  std::vector<Int> wrong_cells{};         ///< of the answer: cells, row by row, or tuples
  Tally tally{};
  bool one_case_right = false;  ///< of a formula's two
};

/// What is done to a typed text before a shape reads it. It is always trimmed, and never blank.
enum class Tidying {
  full,    ///< folded, in lower case, and without a comment, quotes, "答：" or a remark
  folded,  ///< look-alike characters become their plain forms, and that is all
  none,
};

/// How an answer is entered and set out.
enum class Layout {
  code,    ///< one line of fixed-width text
  math,    ///< one line, set as a formula
  lines,   ///< free text that keeps its lines and indents
  pick,    ///< one of the question's options
  row,     ///< a box for each cell, under its index
  list,    ///< numbers in a row; finding how many is part of the question
  named,   ///< a few numbers, each with its name
  tuples,  ///< rows of named numbers; finding how many is part of the question
  matrix,
};

/// Stands in a student's table for a cell that was left empty, typed "_".
inline constexpr Int empty_cell = std::numeric_limits<Int>::min();

/// The whole numbers of an answer, for the layouts from `row` on.
struct Cells {
  core::Dense rows{};
  std::vector<std::string_view> heads{};  ///< the names of a `named` or `tuples` row's numbers
  std::string_view name{};                ///< of a `row`: "next"
  Int first = 0;                          ///< the index of its first cell
  Phrase indexed_by{};
  std::u32string letters{};  ///< the pattern's character for each cell, if it is a pattern's table
};

/// What a platform that only compares numbers or texts can check of an answer.
struct Comparable {
  enum class As { nothing, whole, decimal, sign, text, cells };
  As as = As::nothing;
  Rational number{};
  std::string text{};

  [[nodiscard]] bool is_number() const { return as == As::whole || as == As::decimal || as == As::sign; }
};

/// A value of a shape is a key, and also says how a student's text is to be read.
template <class S>
concept Shape = requires(const S& key, const S& given, Typed text, Int count, Random& random) {
  { S::tidying } -> std::convertible_to<Tidying>;
  /// Throws Unreadable.
  { key.read(text) } -> std::same_as<S>;
  { key.same(given) } -> std::same_as<bool>;
  { key.differ(given) } -> std::same_as<Difference>;
  /// On one line, as a student may type it.
  { key.spell() } -> std::same_as<std::string>;
  /// How to write one, with any example last, after "，如" and ", such as". It is never the key.
  { key.form() } -> std::same_as<Text>;
  { key.layout() } -> std::same_as<Layout>;
  { key.comparable() } -> std::same_as<Comparable>;
  /// One small slip away, whole numbers moving in steps of `count`. It may come out unchanged.
  { key.near_miss(count, random) } -> std::same_as<S>;
  /// That a slip leads to just this answer, which has `count` wrong cells; 1 if that tells nothing.
  { key.slip_chance(given, count) } -> std::same_as<double>;
};

}  // namespace dsdrill
