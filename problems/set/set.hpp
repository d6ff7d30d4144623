#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "common/yaml/yaml.hpp"
#include "problems/marking/marking.hpp"

namespace dsdrill {

/// What is written now. Every earlier format is read.
inline constexpr Int set_format = 2;
inline constexpr Int most_questions = 200;
inline constexpr Int most_papers = 100000;
inline constexpr Int most_versions = 26;
inline constexpr Int longest_name = 200;  ///< of a student; more is cut off

/// What set.yaml holds. docs/formats.md describes the file.
struct Set {
  /// What the question of one number has in common on every paper.
  struct Item {
    std::string kind;
    double points = 1;
    bool is_void = false;
    std::string section{};  ///< the heading of the section that it starts, if it starts one
    Difficulty difficulty = Difficulty::medium;  ///< as the recorded blueprint has it
    /// What it adds to a full score.
    [[nodiscard]] double worth() const { return is_void ? 0 : points; }
  };

  struct Paper {
    std::string id;  ///< with a roster, the student's
    std::string name{};
    std::string group{};    ///< the student's class
    std::string version{};  ///< "A", "B", ... in a set of versions

    /// Its id, and any name.
    [[nodiscard]] std::string label() const;
  };

  Int format = set_format;
  std::string id;
  std::string origin;  ///< tells the blueprint that it was made from; in format 1 the id does
  std::string title;
  Lang lang = Lang::en;
  std::uint64_t seed = 0;
  Scoring scoring = Scoring::partial;
  double round = 0;  ///< the step of each question's marks; 0 for none
  Int minutes = 0;   ///< 0 for no limit
  std::string instructions;
  bool roster = false;
  Int versions = 0;  ///< 0 if each student has questions of their own
  std::vector<Item> questions;
  std::string blueprint;  ///< its entries, one flow map a line
  std::vector<Paper> papers;

  [[nodiscard]] double full_score() const;
};

/// Stands in place of the points of a void question.
inline constexpr Phrase voided{"已取消", "void"};

/// "5 分", "1 point".
Text points_text(double points);

/// A sentence, or nothing if the set does not round.
Text rounding_rule(const Set& set);

/// From the text of set.yaml. Throws InputError naming the line.
Set parse_set(std::string_view text);

std::string set_text(const Set& set);

/// A stored set.yaml with the papers from `first_new` on added, and the teacher's
/// edits and comments kept.
std::string extended_set_text(std::string text, const Set& set, std::size_t first_new);

/// A file's format. Throws InputError if it is later than this version reads.
Int require_known_format(const Yaml& file);

/// These throw InputError. Those that take a whole file give 0 or "" if it lacks their key.
double read_points(const Yaml& value);
double read_round(const Yaml& file);
Int read_minutes(const Yaml& file);
std::string read_instructions(const Yaml& file);

}  // namespace dsdrill
