#pragma once

#include "problems/render/arrangement.hpp"
#include "problems/render/markup.hpp"

/// Documents and questions as HTML.
namespace dsdrill::html {

/// Whether the page will have our style sheet. Without it, tables get borders of their own, code keeps its
/// blanks by itself, and text is fenced off from Moodle's filters.
enum class Styling { sheet, standalone };

/// The inside of a paragraph, with its marks turned into code, subscripts and fractions.
Html inline_text(std::string_view text, Styling styling = Styling::sheet);

Html document(const Document& document, Lang lang, Styling styling = Styling::sheet);

/// An option without its letter.
Html option_content(const ShownOption& option, Lang lang, Styling styling = Styling::sheet);

/// A question's options, as radio buttons if they are given the name of a group.
Html options(const Question& question, Lang lang, std::string_view group = "");

/// The statement and any options, to be read and not answered.
Html question(const Question& question, Lang lang);

/// A heading with a question's number and something to its right.
Html question_heading(Int number, Lang lang, std::string_view aside);

/// A page's title, and under it a line.
Html title_block(std::string_view title, const Html& byline);

/// Heading cells with the indices of a table.
Html index_cells(const Cells& row);

/// The rows above a table's numbers: its indices, and any letters.
Html index_rows(const Cells& row, Lang lang);

/// A whole page round a body.
Html page(std::string_view title, Lang lang, const Html& body);

/// The same in pieces, for a body with its own <main> elements. A page may load nothing from anywhere.
Html page_start(std::string_view title, Lang lang);
Html page_end(const Html& script = {});

/// Every page says this, which is how a report's folder is recognised.
inline constexpr std::string_view signature = R"(<meta name="generator" content="dsdrill">)";

}  // namespace dsdrill::html
