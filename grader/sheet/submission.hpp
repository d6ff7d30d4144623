#pragma once

#include <cstdint>

#include "grader/sheet/sheet.hpp"
#include "problems/set/key.hpp"

namespace dsdrill {

/// One part as it was marked. A university's worth is held at once, so it keeps only what outputs need.
struct GradedPart {
  std::string slot;
  Int question;  ///< from 0
  Verdict verdict;
  double score;
  double max;
  const Method* mistake;
  std::string expected;
  std::string given;
  std::string feedback;  ///< a paragraph, in the language of the run
  std::string caret;     ///< for an unreadable answer: its line, and a line that points into it

  /// For a wrong answer that no mistake explains: its fingerprint, as spelled in a key, and the chance
  /// of a slip leading to just this one. Otherwise the chance is 1.
  std::uint64_t value;
  double chance;

  bool certain = false;     ///< whether `mistake` is beyond reasonable doubt
  bool by_teacher = false;  ///< the score was entered by hand
  std::string deduction{};  ///< "2 wrong cells, −5", in the language of the run; or empty
};

/// `points` are the whole question's, which its parts share equally.
GradedPart graded_part(const Question& question, Int index, Int part, std::string_view typed,
                       const Mark& mark, double points, Lang lang);

struct Submission {
  std::string file;
  std::size_t paper = 0;  ///< its place in the set
  std::string student;
  std::string name;
  std::vector<GradedPart> parts;
  std::vector<Text> notes;  ///< about the sheet as a whole: unknown slots, lines not read
  bool on_paper = false;    ///< there is no sheet, only the teacher's points
  std::string alias{};      ///< for a sheet without an id whose label would be another's too

  /// How many parts wait for the teacher's points. Until they have them, `score` is not final.
  [[nodiscard]] Int unmarked() const;
  [[nodiscard]] std::span<const GradedPart> parts_of(Int question) const;
  [[nodiscard]] double score() const;
  [[nodiscard]] double score_of(Int question) const;
  /// The student's id, else their name, else the file's.
  [[nodiscard]] std::string label() const;
};

/// Says that these lines, of which there is at least one, were not marked.
Text unread_note(std::vector<Sheet::Remark> lines);

/// Fills in a submission's parts and notes.
void mark_sheet(Submission& submission, const Sheet& sheet, const Set& set, const Key& key, Lang lang);

}  // namespace dsdrill
