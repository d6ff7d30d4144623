#pragma once

#include <optional>
#include <vector>

#include "common/system/files.hpp"
#include "generator/output/answers_page.hpp"
#include "problems/set/set.hpp"

namespace dsdrill {

/// Writes the papers of a set into `stage`, to be merged into `folder`. Give them in order.
class SetWriter {
 public:
  SetWriter(const Set& set, fs::path folder, const fs::path& stage, bool html);

  /// Papers that exist already only go into print.html and answers.html, and get their pages if they have
  /// none.
  enum class Papers { existing, fresh };
  void write(std::vector<Questions> papers, Papers which);

  void finish();

 private:
  const Set& set_;
  fs::path folder_;
  fs::path stage_;
  std::optional<OutputFile> print_;
  std::optional<OutputFile> answers_;
  std::vector<answers_page::SharedRow> versions_;
  Int written_ = 0;
};

/// Whether a paper has its web pages.
bool has_pages(const fs::path& folder, const Set::Paper& paper);

}  // namespace dsdrill
