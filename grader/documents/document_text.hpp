#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "common/text/numbers.hpp"

/// What a student typed into a document, as the lines of a sheet. The readers throw InputError.
namespace dsdrill {

struct DocumentText {
  std::string text;
  Int pictures = 0;       ///< they may hold answers, and are not read
  std::string margins{};  ///< the lines of its page headers and footers, footnotes and comments
};

/// The most text that a sheet may have, in bytes.
inline constexpr std::size_t largest_sheet = std::size_t{1} << 20U;

/// These keep automatic numbering and tables, write a superscript as ^(...), and leave out what is struck
/// through or hidden.
DocumentText docx_text(std::string bytes);
DocumentText rtf_text(std::string_view bytes);
DocumentText html_text(std::string_view decoded);

using TextTable = std::vector<std::vector<std::string>>;

/// A table of questions and answers, either way up, as "q1: ..." lines; any other as indented rows.
std::string table_text(const TextTable& table);

}  // namespace dsdrill
