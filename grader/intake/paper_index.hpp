#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "grader/sheet/sheet.hpp"
#include "problems/set/set.hpp"

namespace dsdrill {

/// Finds a set's papers, as places in its list. Letter case does not count.
class PaperIndex {
 public:
  explicit PaperIndex(const Set& set);

  /// The paper that a sheet answers: by its `paper`, its `student`, its `name`, an id or a name in `path`,
  /// or as the only one. Throws InputError rather than guess.
  [[nodiscard]] std::size_t paper_of(const Sheet& sheet, std::string_view path) const;

  /// The roster's student who seems to have handed in a file, even if it cannot be graded.
  [[nodiscard]] std::optional<std::size_t> sender_of(const Sheet& sheet, std::string_view path) const;

  /// Moves a remark that gives only the student's id or name into the sheet's fields.
  void take_signature(Sheet& sheet) const;

  struct Signature {
    std::size_t paper;
    Int line;
  };

  /// Where another student than `paper`'s seems to take over: at their id between answers, or at their name
  /// if the answers start again below it.
  [[nodiscard]] std::optional<Signature> second_writer(const Sheet& sheet, std::size_t paper) const;

  /// The roster's students whose ids or names stand in a file's or folder's name. An id as short as "3" is
  /// left out, since it may be any number.
  [[nodiscard]] std::set<std::size_t> named_in(std::string_view name) const;

  /// An id may have lost its leading zeros, as in a spreadsheet, if that leaves no doubt.
  [[nodiscard]] std::optional<std::size_t> find(std::string_view id) const;

 private:
  using Places = std::vector<std::pair<std::string, std::size_t>>;

  [[nodiscard]] std::set<std::size_t> ids_in(std::string_view name, std::size_t shortest) const;
  [[nodiscard]] std::set<std::size_t> names_in(std::string_view name) const;
  [[nodiscard]] std::optional<std::size_t> student_of(const Sheet& sheet) const;
  [[nodiscard]] std::optional<std::size_t> named_by(std::string_view path) const;
  [[nodiscard]] std::size_t declared_paper(const Sheet& sheet) const;

  const Set& set_;
  Places ids_;       ///< all three are sorted; these are in lower case
  Places unpadded_;  ///< the ids that start with 0, without their zeros
  Places names_;     ///< in lower case, and without blanks or punctuation
};

}  // namespace dsdrill
