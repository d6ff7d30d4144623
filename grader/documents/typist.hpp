#pragma once

#include "grader/documents/document_text.hpp"

namespace dsdrill {

/// In half points. LibreOffice writes some superscripts as text that is raised so far or more.
inline constexpr Int least_raise = 6;

/// Types a document's runs, lines and tables out as text. Calls out of order do no harm, since a document
/// may be damaged. Throws InputError past `largest_sheet`.
class Typist {
 public:
  void type(std::string_view text, bool raised = false);
  void end_line();
  /// Ends the line unless it is empty.
  void fresh_line();
  [[nodiscard]] bool at_line_start() const;
  void count_picture() { ++pictures_; }
  /// Counts it as a picture, and leaves a mark that makes the answer round it unreadable.
  void skip_equation() {
    count_picture();
    type("\ufffd");
  }

  void start_table();
  void end_cell();
  void end_row();
  void end_table();
  [[nodiscard]] bool in_table() const { return !tables_.empty(); }

  DocumentText finish();

 private:
  struct OpenTable {
    std::string text_before;
    TextTable rows{{}};
  };

  void put(std::string_view text);
  void lower_type();

  std::string text_;  ///< of the open cell, else of the document
  std::vector<OpenTable> tables_;
  std::size_t typed_ = 0;
  bool raised_ = false;
  Int pictures_ = 0;
};

}  // namespace dsdrill
