#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "common/yaml/yaml.hpp"
#include "problems/marking/marking.hpp"

namespace dsdrill {

inline constexpr Int set_format = 1;
inline constexpr Int most_questions = 200;
inline constexpr Int most_papers = 100000;
inline constexpr Int longest_name = 200;  ///< of a student; more is cut off

/// What set.yaml holds. docs/formats.md describes the file.
struct Set {
  struct Slot {
    std::string kind;
    double points = 1;
    bool is_void = false;
    /// What it adds to a full score.
    [[nodiscard]] double worth() const { return is_void ? 0 : points; }
  };

  struct Paper {
    std::string id;  ///< with a roster, the student's
    std::string name{};

    /// Its id, and any name.
    [[nodiscard]] std::string label() const;
  };

  std::string id;
  std::string title;
  Lang lang = Lang::en;
  std::uint64_t seed = 0;
  Scoring scoring = Scoring::partial;
  bool roster = false;
  std::vector<Slot> questions;
  std::string blueprint;  ///< one flow map a line; kept as a record
  std::vector<Paper> papers;

  [[nodiscard]] double full_score() const;
};

/// Stands in place of the points of a void question.
inline constexpr Phrase voided{"已取消", "void"};

/// "5 分", "1 point".
Text points_text(double points);

/// From the text of set.yaml. Throws InputError naming the line.
Set parse_set(std::string_view text);

std::string set_text(const Set& set);

/// A stored set.yaml with the papers from `first_new` on added, and the teacher's
/// edits and comments kept.
std::string extended_set_text(std::string text, const Set& set, std::size_t first_new);

/// Throws InputError if a file is of a later format than this version reads.
void require_known_format(const Yaml& file);

/// Throws InputError.
double read_points(const Yaml& value);

}  // namespace dsdrill
