#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "common/sheets/worksheet.hpp"

namespace dsdrill {

struct HtmlPiece {
  enum class Is { text, opening, closing };
  Is is;
  std::string value;              ///< the text with its entities decoded, or the tag's name in lower case
  std::string_view attributes{};  ///< of an opening tag, as they stand in the page
};

/// Any decoded text, however broken, as its tags and the text between them:
///
///     page    = { comment | tag | text }
///     comment = "<!--" ... "-->" | "<!" ... ">" | "<?" ... ">"
///     tag     = "<" ["/"] letter ... ">"      a ">" within a quoted value does not end it
///
/// Any other "<" is text. Comments, scripts and styles are left out.
std::vector<HtmlPiece> html_pieces(std::string_view page);

/// A tab for each table of a page, with cells that span rows or columns in their first place. A table
/// within a table continues it. Throws InputError.
std::vector<Tab> html_tabs(std::string_view page);

}  // namespace dsdrill
