#pragma once

#include "grader/documents/document_text.hpp"
#include "grader/grades.hpp"
#include "grader/intake/paper_index.hpp"
#include "grader/intake/sources.hpp"

namespace dsdrill {

/// What became of one file or one row of a spreadsheet, taken by itself.
struct HandIn {
  enum class Holds {
    answers,
    no_answers,  ///< a sheet, but untouched or with only sentences in it
    note,        ///< text that is no sheet
    unknown,     ///< it may hold answers, but could not be graded
  };

  /// What shows that it answers this set's questions. Format 1 sets of different rosters share an id.
  enum class Proof {
    enough,
    lacking,   ///< it names a format 1 set or paper, and has kept none of the printed questions
    contrary,  ///< those that it has kept are other ones, or the set lacks its paper
  };

  const Source* source = nullptr;
  Holds holds = Holds::unknown;
  std::optional<Submission> submission{};  ///< or else the problem has a message
  Problem problem{};
  std::optional<std::size_t> sender{};         ///< the roster's student whose it is, even if it is not graded
  std::optional<std::size_t> second_sender{};  ///< one whose answers are in it too
  std::uint64_t answers = 0;                   ///< a fingerprint of what was typed
  Proof proof = Proof::enough;
  bool is_row = false;
  std::string date{};  ///< of a row, or in a file's name
  std::vector<Text> warnings{};

  /// Leaves it ungraded.
  void set_aside(Text reason, bool harmless);
};

/// A set, ready for its hand-ins. It may be used from any thread.
class Examiner {
 public:
  Examiner(fs::path folder, const Set& set, Lang lang);

  /// At least one. A key is read for each, so that memory does not grow with the number of papers.
  [[nodiscard]] std::vector<HandIn> examine(const Source& source) const;

  /// A paper of which there is no sheet, with every part unmarked. Throws InputError.
  [[nodiscard]] Submission on_paper(std::size_t paper) const;

  /// Throws InputError.
  [[nodiscard]] Key key_of(std::size_t paper) const;

  [[nodiscard]] const Set& set() const { return set_; }
  [[nodiscard]] const PaperIndex& index() const { return index_; }
  [[nodiscard]] const Outline& outline() const { return outline_; }

 private:
  void mark(HandIn& hand_in, Sheet sheet, std::string_view text) const;
  void report_typed_comments(Submission& submission, std::string_view text) const;
  void examine_text(HandIn& hand_in, const DocumentText& document) const;
  [[nodiscard]] std::string handout(std::size_t paper) const;

  fs::path folder_;
  const Set& set_;
  Lang lang_;
  PaperIndex index_;
  Outline outline_;
};

}  // namespace dsdrill
