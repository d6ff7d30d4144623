#pragma once

#include "problems/model/question.hpp"
#include "problems/render/markup.hpp"

/// Documents and questions as HTML.
namespace dsdrill::html {

/// The inside of a paragraph, with its marks turned into code, subscripts and fractions.
Html inline_text(std::string_view text);

/// Whether the page will have our style sheet. Without it, tables get borders of their own.
enum class Styling { sheet, standalone };

Html document(const Document& document, Lang lang, Styling styling = Styling::sheet);

/// The statement and any options, to be read and not answered.
Html question(const Question& question, Lang lang);

/// A heading with a question's number and something to its right.
Html question_heading(Int number, Lang lang, std::string_view aside);

/// A page's title, and under it a line.
Html title_block(std::string_view title, const Html& byline);

/// Heading cells with the indices of a table.
Html index_cells(const Cells& row);

/// A whole page round a body.
Html page(std::string_view title, Lang lang, const Html& body);

/// The same in pieces, for a body with its own <main> elements. A page may load nothing from anywhere.
Html page_start(std::string_view title, Lang lang);
Html page_end(const Html& script = {});

/// Every page says this, which is how a report's folder is recognised.
inline constexpr std::string_view signature = R"(<meta name="generator" content="dsdrill">)";

}  // namespace dsdrill::html
