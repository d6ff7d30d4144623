#pragma once

#include <functional>

#include "problems/marking/marking.hpp"

/// The moving solutions. Every algorithm is shown as strips of cells, so the page needs to know none.
namespace dsdrill::web {

/// The values are the page's names for them.
enum class Tone : char { plain = 'p', faint = 'f', done = 'd', current = 'c', source = 's', failed = 'x' };

struct Strip {
  enum class Role { cells, indices };

  std::string label{};
  Role role = Role::cells;
  Int offset = 0;      ///< how many columns it is moved to the right
  bool apart = false;  ///< it begins a new figure
  std::vector<std::string> cells{};
  std::string tones{};
  std::optional<Int> pointer{};  ///< the cell that `pointer_name` stands at
  std::string pointer_name{};

  static Strip of(std::string label, std::u32string_view letters);
  /// Cells from `known` on are still empty.
  static Strip of(std::string label, const std::vector<Int>& numbers, Int known);
  static Strip indices(std::string label, Int first, Int count);

  Strip& add(std::string cell, Tone tone = Tone::plain);
  /// Those of the cells from `first` up to `end` that exist.
  Strip& paint(Int first, Int end, Tone tone);
  Strip& paint(Int cell, Tone tone) { return paint(cell, cell + 1, tone); }
  Strip& point(Int cell, std::string name);
  Strip& set_apart();
};

struct Frame {
  Text caption{};
  std::vector<Text> counters{};
  std::vector<Strip> strips{};
};

struct Film {
  Int steps;
  std::optional<Int> astray;  ///< the step at which the student's answer parts from it
  std::function<Frame(Int step)> frame;
};

/// A wrong answer beside the right one, both as values even if they were options.
struct Stray {
  Answer key;
  Answer given;

  /// The answer, if both are a single whole number.
  [[nodiscard]] std::optional<Int> number() const;
  /// The first place at which their cells differ, counting tuples and otherwise cells.
  [[nodiscard]] std::optional<Int> first_difference() const;
};

Film film_of(const MatchMotion& motion, const std::optional<Stray>& stray);
Film film_of(const TableMotion& motion, const std::optional<Stray>& stray);
Film film_of(const PackedFigure& motion, const std::optional<Stray>& stray);
Film film_of(const TransposeMotion& motion, const std::optional<Stray>& stray);

/// That of a part which has one.
std::optional<Film> film_of(const Question& question, Int part, const Mark& mark);

}  // namespace dsdrill::web
