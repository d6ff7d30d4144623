#pragma once

#include <set>
#include <string>
#include <vector>

#include "problems/set/set.hpp"

namespace dsdrill {

/// What all the papers of a set have in common, and their sheets cannot be read without.
struct Outline {
  Int questions = most_questions;
  std::set<Int> open{};  ///< the numbers of those that are marked by hand
  std::vector<std::string> slots{};
};

/// What stands after one key of a sheet.
struct SheetValue {
  /// For the answer shapes. A quoted scalar keeps a pair of quotes, so that its blanks still count.
  std::string text;
  /// The items, if it is a list.
  std::vector<std::string> items{};
};

/// What a student wrote, before anything is known of their paper.
struct Sheet {
  enum class Place {
    slot,
    aside,        ///< after a # or above the slot: it counts only if the slot is empty
    number_cell,  ///< a spreadsheet may have dropped its leading zeros
    date_cell,    ///< a spreadsheet has made a date of it
  };

  /// What was written for one slot.
  struct Written {
    std::string slot;  ///< "q1", "q2a", however it was typed
    SheetValue value;
    Int line;
    Place place = Place::slot;
  };

  /// A line that is part of no field or answer.
  struct Remark {
    std::string text;
    Int line;  ///< or `margin`
  };

  /// In place of a line's number: a document's header, footer, footnote or comment.
  static constexpr Int margin = 0;

  std::string set;
  std::string paper;
  std::string check;  ///< a fingerprint of the paper's questions
  std::string student;
  std::string name;
  std::vector<Written> answers;  ///< in order; a slot may come twice
  std::vector<Remark> remarks;
  bool renumbered = false;  ///< its numbers started again in each section

  /// `key` is that of a SheetKey of type `field`. These throw InputError.
  void set_field(std::string_view key, const SheetValue& value, Int line);
  void add_answer(Written answer);
  /// Takes a document's margins as remarks, page numbers aside.
  void add_margins(std::string_view text);
};

/// The text holds no answer at all, as a note or a receipt does.
class NoSheet : public InputError {
 public:
  explicit NoSheet(Text message) : InputError(std::move(message)) {}
};

/// Whether a text is a sentence: it has four Chinese characters, or four words.
bool is_prose(std::string_view text);

}  // namespace dsdrill
